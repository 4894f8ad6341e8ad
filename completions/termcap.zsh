#compdef termcap
# Part of libtermcap: zsh's completion for termcap(1).

local context state state_descr line tool=$words[1]
local -a terminal names
local -A opt_args
local -a common=('-T+[the terminal]:terminal:->terminal' '(- *)--help[print help]' '(- *)--version[print the version]')
local -a layout=('-x[keep extended capabilities]' '-a[keep commented ones too]' '-I[as terminfo source]' '-L[with long names]'
	'-C[as termcap text]' '-r[whole entries]' '-T[of any length]' '-1[one to a line]' '-0[on one line]' '-q[no comments]'
	'-U[add nothing that is only implied]' '-D[print the directories]' '-V[print the version]')

_arguments -C $common '1:command:((
	get\:"print a capability" show\:"print the entry" why\:"explain the search" list\:"print the terminals available"
	check\:"print the problems in a termcap file" export\:"print the entry for another host"
	install\:"write the entry as compiled terminfo" uninstall\:"remove what install wrote"
	tic\:"compile terminfo source" infocmp\:"print or compare entries" captoinfo\:"tic -I" infotocap\:"tic -C" help\:"print help"))' '*::argument:->argument' && return

[[ -n $opt_args[-T] ]] && terminal=(-T ${(Q)opt_args[-T]})
if [[ $state == argument ]]; then
	state=
	case $words[1] in
	get) _arguments -C $common "--terminfo[take terminfo's name, and answer as tput does]" '1:capability:->capability' '*:parameter: ' ;;
	show) _arguments -C $common '--ask[let the terminal describe itself]' '--json[print JSON]' '1:terminal:->terminal' ;;
	why) _arguments -C $common '--ask[ask the terminal for its name]' '1:terminal:->terminal' ;;
	check) _arguments -C '--errors-only[leave out warnings and notes]' '--classic[warn of what old readers would misread]' '*:file:_files' ;;
	export) _arguments -C $common '--ask[let the terminal describe itself]' \
		'(--compiled --terminfo)--classic[of any length]' '(--compiled --terminfo)--fit[in 1023 bytes]' \
		'(--classic --fit --terminfo)--compiled[for $TERMINFO]' '(--classic --fit --compiled)--terminfo[as terminfo source]' \
		'(--classic --fit)--legacy[for ncurses before 6.1]' '1:terminal:->terminal' ;;
	uninstall) _arguments -C $common '--force[remove any file]' '--to[the directory]:directory:_files -/' '1:terminal:->terminal' ;;
	install) _arguments -C $common '--ask[let the terminal describe itself]' '--force[replace a different file]' \
		'--all[each built-in terminal that ncurses lacks]' \
		'--from[read the entry from a file]:file:_files' '--legacy[for ncurses before 6.1]' \
		'--to[the directory]:directory:_files -/' '1:terminal:->terminal' ;;
	tic | captoinfo | infotocap) _arguments -s -C $layout '-o+[the directory]:directory:_files -/' '-e+[only these entries]:names: ' \
		'-s[say what was written]' '-c[only check]' '1:file:_files' ;;
	infocmp) _arguments -s -C $layout '-d[list differences]' '-c[list what is common]' '-n[list what neither has]' \
		'-Q+[as a compiled entry]:form:(1 2 3)' '-w+[fill lines]:width: ' '-'{A,B}'+[the directory]:directory:_files -/' '*:terminal:->terminal' ;;
	esac
fi

case $state in
terminal) names=(${${(f)"$($tool list 2>/dev/null)"}%% *}) ;;
capability) names=(${(f)"$($tool $terminal show 2>/dev/null | awk 'NR > 4 { if ($1 != "-") print $1; if ($2 != "-") print $2 }')"}) ;;
*) return ;;
esac
local expl
_wanted $state expl $state compadd -a names

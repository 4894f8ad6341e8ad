# Part of libtermcap: bash's completion for termcap(1).
# shellcheck shell=bash

# Names come from files, so they are matched as text and quoted. compgen -W would expand them.
_termcap_offer() {
	local word
	while read -r word _; do
		[[ $word == "$current"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
	done
}

_termcap() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command='' operands=0 terminal=() options i
	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-T) terminal=(-T "${COMP_WORDS[++i]}") ;;
		--to | --from | -[oeABQw]) ((++i)) ;;
		-*) ;;
		*) if [[ $command ]]; then ((++operands)); else command=${COMP_WORDS[i]}; fi ;;
		esac
	done
	case $command in
	why) options=--ask ;;
	get) options=--terminfo ;;
	show) options='--json --ask' ;;
	check) options='--errors-only --classic' ;;
	export) options='--classic --fit --compiled --terminfo --legacy --ask' ;;
	install) options='--all --ask --from --to --legacy --force' ;;
	uninstall) options='--force --to' ;;
	tic | captoinfo | infotocap) options='-o -e -s -c -r -N -v -D -x -a -I -L -C -K -U -T -1 -0 -q -V' ;;
	infocmp) options='-d -c -n -A -B -r -l -Q -w -D -x -a -I -L -C -K -U -T -1 -0 -q -V' ;;
	*) options='--help --version' ;;
	esac

	COMPREPLY=()
	case $previous/$current/$command/$operands in
	-T/*) _termcap_offer < <("$1" list 2>/dev/null) ;;
	--to/* | -[oAB]/*) compopt -o dirnames 2>/dev/null ;;
	--from/*) compopt -o default 2>/dev/null ;;
	*/-*/*/*) _termcap_offer < <(tr ' ' '\n' <<<"-T $options") ;;
	*//0) _termcap_offer < <(printf '%s\n' get show why list check export install uninstall tic infocmp captoinfo infotocap help) ;;
	*/check/* | */tic/0 | */captoinfo/0 | */infotocap/0) compopt -o default 2>/dev/null ;;
	*/get/0) _termcap_offer < <("$1" "${terminal[@]}" show 2>/dev/null | awk 'NR > 4 { if ($1 != "-") print $1; if ($2 != "-") print $2 }') ;;
	*/show/0 | */why/0 | */export/0 | */install/0 | */uninstall/0 | */infocmp/[01]) _termcap_offer < <("$1" list 2>/dev/null) ;;
	esac
	return 0
}

complete -F _termcap termcap

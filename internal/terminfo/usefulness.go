package terminfo

import (
	"cmp"
	"slices"
	"strings"
	"sync"
)

// This file says what to give up first where an entry must be made smaller, whatever its format.

var (
	// essential lists what is never given up: movement, editing, attributes, arrow keys and colour.
	essential = `
		cols lines am OTbs bw xenl xhp xt msgr mir os hc ul in eo da db hz OTnc OTns xsb xon xmc
		OTug it pad cup home ll cr cud1 cuu1 cub1 cuf1 OTbc nel ht cbt hpa vpa csr ind ri cud
		cuu cub cuf indn rin sc rc smcup rmcup civis cnorm clear ed el el1 ech il1 dl1 il dl
		dch1 dch ich1 ich smir rmir ip smdc rmdc smso rmso smul rmul bold rev blink dim invis
		sgr0 sitm ritm kcuu1 kcud1 kcub1 kcuf1 smkx rmkx kbs colors pairs setaf setab setf setb
		scp op bce ncv`

	// useful lists what else a program is likely to ask for, the most useful first.
	useful = `
		bel khome kend kpp knp kdch1 kich1 is2 OTrs km kf1 kf2 kf3 kf4 kf5 kf6 kf7 kf8 kf9 kf10
		flash cvvis smacs rmacs acsc enacs kf11 kf12 kcbt kent kll tbc hts is1 OTi2 is3 if rf
		rs1 rs2 rs3 hs tsl fsl dsl smam rmam smm rmm oc ka1 kb2 ka3 kc1 kc3 npc kmous`

	// groups are capabilities that are of no use, or do harm, without the others.
	groups = `hs tsl fsl dsl eslok wsl, smacs rmacs acsc enacs, tbc hts, mc5 mc4 mc5p,
		ka1 kb2 ka3 kc1 kc3, ccc initc initp oc, meml memu, rsupm ssubm rsubm ssupm, u6 u7, u8 u9,
		kmous XM xm, Ss Se, Cs Cr, BE BD PS PE, fe fd kxIN kxOUT`

	// modePrefixes gives the start of a string that enters a mode, for the start of the one that
	// leaves it, as in smxx and rmxx. Each such pair is a group too.
	modePrefixes = map[string]string{"rm": "sm", "Rm": "Sm", "Ds": "En"}
)

// Essential is the [Usefulness] of a capability that is never given up.
const Essential = 1 << 10

// Usefulness ranks a capability by its name. One that is not listed here has 0.
func Usefulness(name string) int { return ranks()[name] }

var ranks = sync.OnceValue(func() map[string]int {
	all := map[string]int{}
	for i, name := range strings.Fields(useful) {
		all[name] = Essential - 1 - i
	}
	for name := range strings.FieldsSeq(essential) {
		all[name] = Essential
	}
	return all
})

// GroupOf returns a name that stands for all the capabilities that stay or go with this one.
func GroupOf(name string) string {
	if group := listedGroups()[name]; group != "" {
		return group
	}
	if enter, leavesMode := modePrefixes[name[:min(len(name), 2)]]; leavesMode {
		return enter + name[2:]
	}
	return name
}

var listedGroups = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for group := range strings.SplitSeq(groups, ",") {
		for name := range strings.FieldsSeq(group) {
			all[name] = strings.Fields(group)[0]
		}
	}
	return all
})

// Candidate is a capability that could be given up.
type Candidate struct {
	Name, ID         string // Only termcap text needs the id.
	Size, Usefulness int
}

// LeastUsefulFirst puts candidates into their groups, each of which is as useful as its best
// member. Among equals the largest comes first, so that as few as possible are lost.
func LeastUsefulFirst(candidates []Candidate) (ordered [][]Candidate) {
	totals, members := map[string]Candidate{}, map[string][]Candidate{}
	var names []string
	for _, c := range candidates {
		group := GroupOf(c.Name)
		total, isKnown := totals[group]
		if !isKnown {
			names, total.Usefulness = append(names, group), c.Usefulness
		}
		totals[group] = Candidate{Size: total.Size + c.Size,
			Usefulness: max(total.Usefulness, c.Usefulness)}
		members[group] = append(members[group], c)
	}
	slices.SortStableFunc(names, func(a, b string) int {
		return cmp.Or(totals[a].Usefulness-totals[b].Usefulness, totals[b].Size-totals[a].Size)
	})
	for _, group := range names {
		ordered = append(ordered, members[group])
	}
	return ordered
}

package convert

import (
	"slices"
	"strings"

	"libtermcap/pkg/tinfo"
)

// These are the ids in 4.4BSD's termcap(5), and those of the formats for colour.
var (
	bsdIDs = [...]string{
		tinfo.Flag:   `am bs bw da db eo es gn hc hs hz in km mi ms nc NL ns os pt ul xb xn xo xr xs xt`,
		tinfo.Number: `co dB dC dN dT it kn li lm ma pb sg ug vt ws`,
		tinfo.String: `
			ae AL al as bc bl bt CC cd ce ch cl CM cm cr cs ct cv DC dc DL dl dm DO do ds ec ed ei
			ff fs hd ho hu i1 i2 i3 IC ic if im iP ip is K1 K2 K3 K4 K5 k0 k1 k2 k3 k4 k5 k6 k7 k8
			k9 kA ka kb kC kD kd kE ke kF kH kh kI kL kl kM kN ko kP kR kr kS ks kT kt ku l0 l1 l2
			l3 l4 l5 l6 l7 l8 l9 LE le ll ma mb md me mh mk ml mm mo mp mr mu nd nl nw pc pf pk pl
			pO po ps px r1 r2 r3 rc rf RI rp rs sa sc se SF sf so SR sr st ta te ti ts uc ue UP up
			us vb ve vi vs wi`,
	}
	colourIDs = strings.Fields(`AF AB Sf Sb sp op oc Ic Ip`)
)

// MayBePrivate reports whether a string in termcap text may belong to an application, whatever
// terminfo means by its id.
func MayBePrivate(id string) bool {
	return !IsBSD(tinfo.String, id) && !slices.Contains(colourIDs, id)
}

// IsBSD reports whether 4.4BSD has a capability. An id with a blank would match between two others.
func IsBSD(kind tinfo.Kind, id string) bool {
	return len(id) == 2 && min(id[0], id[1]) > ' ' && strings.Contains(bsdIDs[kind], id)
}

package install

// releasedEntries stands for the built-in entries of release 2.1, which came from the terminfo database of ncurses 6.4.
// Each word is the digest of one entry's capabilities, as [tinfo.Encode] writes them with no names.
const releasedEntries = `
	09469f91e554da6d 152f9665fb502cdd 19a1163e07d20703 1aa716c14ee161fa 1b55929f7661aeb9 227d3c9e29e9055d
	2b97e14062b292ee 2f17f3165f0b140e 32ae8d26016a9e05 38dbf37f59e21b59 3ae67e87c9b58e7b 54c52d40f7dda752
	57aeaacebc331e20 6779b8086b502ab6 689de404434dc4e9 781439948e9f723e 78f7c7b5767150b8 7d803ab4a0059a9b
	7dddfc9c0b76e05c 8551bd6bef9b6b20 85e808711afa4a78 86873638ac5ae94e 8a13f63e566ef532 8a2c5ff89692fb6a
	9448a625b1c5af3b 94a27859ad7a55ec 952f17b3ecc57629 a65907a812030816 ab9da1b7a5792544 abf2c95298bd1365
	ad3c34dbeace22ac b15a0ed4e2809dc0 b364a6cb6b9278a5 b662135c42280577 bd3e1b19bbfcb35a c50e7723e590f878
	cea82b7e1cfae62f d301acf9e6695d25 d49b68c590bc2ee2 d6fad68d8768bdf8 d9c125be2a5a50a4 e2d1f562ae0a0622
	e5adfdff27e4c7b1 f431f826f73ae734 fa911d3e2310f1ed fbabe524876bee3e fde1b3040132b045
`

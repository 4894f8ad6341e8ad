# The link edits Go's object file, which link-time optimisation cannot read. dwz cannot read Go's debugging information.
%global _lto_cflags %{nil}
%global _find_debuginfo_dwz_opts %{nil}
# These directories have files with ncurses' names, which must not make a package pass for ncurses.
%global __provides_exclude_from ^(/usr/lib/debug)?%{_libdir}/termcap-(standin|tinfo)/
%global settings TOOL_LINK=dynamic SOURCE_PATHS=yes
# debugedit gives up at Go's DWARF 5, and then lists no more sources.
%global go_environment GOFLAGS=-mod=vendor GOPROXY=off GOEXPERIMENT=nodwarf5
%global bundled_sys bundled(golang(golang.org/x/sys)) = 0.51.0

Name:           libtermcap
Version:        2.5.0
Release:        1%{?dist}
Summary:        Termcap library that reads terminfo and termcap databases

# The code is MIT. The built-in entries are ncurses' data, and each binary holds part of Go's library and of x/sys.
License:        MIT AND X11-distribute-modifications-variant AND BSD-3-Clause
# This is the tarball from "make dist", which holds the Go modules too.
Source0:        %{name}-%{version}.tar.gz

# On these the library needs no Go runtime.
ExclusiveArch:  %{ix86} x86_64 aarch64 ppc64le riscv64 s390x

BuildRequires:  binutils
BuildRequires:  gcc
BuildRequires:  golang >= 1.26
BuildRequires:  make

Provides:       %{bundled_sys}
# That package has the old library of the same soname.
Conflicts:      compat-libtermcap
Suggests:       ncurses-term

%description
This library provides tgetent, tgoto, tputs and the rest of the termcap
interface. It answers as ncurses does for terminfo entries, and as the BSD and
GNU libraries do for termcap text. Common terminals are built in, so it also
works where no database is installed.

%package        devel
Summary:        Development files for %{name}
Requires:       %{name}%{?_isa} = %{version}-%{release}
Suggests:       termcap-tools
Recommends:     %{name}-static%{?_isa} = %{version}-%{release}

%description    devel
This package holds the header, the link and the manual pages. They are in
directories of their own, apart from those of ncurses: compile with the flags
from "pkg-config --cflags --libs termcap".

%package        static
Summary:        Static library for %{name}
Requires:       %{name}-devel%{?_isa} = %{version}-%{release}

%description    static
This package holds the static library, and the stand-in's links to it.

%package        tinfo
Summary:        Terminfo and termcap library that needs no ncurses
Provides:       %{bundled_sys}

%description    tinfo
This library provides setupterm, tigetstr and the rest of the low-level terminfo
interface, together with termcap, for programs that need no curses. Two private
directories let existing binaries load it in place of libtinfo.

%package        tinfo-devel
Summary:        Development files for %{name}-tinfo
Requires:       %{name}-devel%{?_isa} = %{version}-%{release}
Requires:       %{name}-tinfo%{?_isa} = %{version}-%{release}
Recommends:     %{name}-tinfo-static%{?_isa} = %{version}-%{release}

%description    tinfo-devel
This package holds the headers and the link. Compile with the flags from
"pkg-config --cflags --libs termcap-tinfo".

%package        tinfo-static
Summary:        Static library for %{name}-tinfo
Requires:       %{name}-tinfo-devel%{?_isa} = %{version}-%{release}

%description    tinfo-static
This package holds the static library, and the stand-in's links to it.

%package -n     termcap-tools
Summary:        Tool to inspect terminal descriptions and check termcap files
Provides:       %{bundled_sys}
Provides:       bundled(golang(golang.org/x/text)) = 0.44.0
Provides:       bundled(golang(github.com/spf13/pflag)) = 1.1.0

%description -n termcap-tools
The termcap command shows what programs that use libtermcap find for a
terminal, and where they looked. It also checks termcap files, and installs an
entry for a terminal that other programs do not know. It answers to tic and
infocmp too. The termcap-standin command builds a program on libtermcap where it
asks for ncurses.

%package -n     termcap-tput
Summary:        Commands tput, clear and reset that need no ncurses
Provides:       %{bundled_sys}

%description -n termcap-tput
This one small program lets shell scripts colour their output, measure the
window, and clear or reset the terminal. Its three names are in a private
directory, so it changes nothing for the commands of ncurses.

%prep
%autosetup
# Go's library and its x modules have the same licence text.
cp vendor/golang.org/x/sys/LICENSE LICENSE.golang
cp vendor/github.com/spf13/pflag/LICENSE LICENSE.pflag

%build
%{?set_build_flags}
export %{go_environment}
%make_build %{settings}

%install
# ncurses-devel owns termcap.h and libtermcap.so in the usual directories. rpm does the stripping.
%make_install PREFIX=%{_prefix} BINDIR=%{_bindir} LIBDIR=%{_libdir} MANDIR=%{_mandir} \
    INCLUDEDIR=%{_includedir}/%{name} LINK_SUBDIR=%{name} COMMANDDIR=%{_libexecdir}/termcap STRIP=true
# A link in the directory of commands would differ between the architectures of a multilib system, and so collide.
rm %{buildroot}%{_bindir}/termcap-standin
mv %{buildroot}%{_libdir}/termcap-standin/bin/termcap-standin %{buildroot}%{_bindir}/termcap-standin
ln -sr %{buildroot}%{_bindir}/termcap-standin %{buildroot}%{_libdir}/termcap-standin/bin/termcap-standin
rm -r %{buildroot}%{_datadir}/doc/libtermcap
chmod 0755 %{buildroot}%{_libdir}/%{name}*.so.%{version} %{buildroot}%{_libdir}/termcap-tinfo/abi?/*

%check
%{?set_build_flags}
export %{go_environment}
%make_build check %{settings}

%files
%license LICENSE LICENSE.terminfo LICENSE.golang
%doc CHANGELOG.md README.md docs/differences.md docs/guide.md
%{_mandir}/man7/libtermcap.7*
%{_libdir}/%{name}.so.2{,.*}

%files devel
%doc examples
%{_includedir}/%{name}/
%{_libdir}/%{name}/
%{_libdir}/%{name}2.so
%{_libdir}/termcap-standin/
%{_libdir}/pkgconfig/termcap.pc
%{_libdir}/pkgconfig/termcap-standin.pc
%{_mandir}/man3/*.3termcap*
%exclude %{_includedir}/%{name}/termcap-tinfo
%exclude %{_libdir}/%{name}/%{name}-tinfo.*
%exclude %{_libdir}/termcap-standin/terminfo
%exclude %{_mandir}/man3/termcap-tinfo.3termcap*
%exclude %{_libdir}/%{name}/%{name}.a
%exclude %{_libdir}/termcap-standin/lib/*.a

%files static
%{_libdir}/%{name}2.a
%{_libdir}/%{name}/%{name}.a
%{_libdir}/termcap-standin/lib/*.a

%files tinfo
%license LICENSE LICENSE.terminfo LICENSE.golang
%doc CHANGELOG.md docs/guide.md
%{_libdir}/%{name}-tinfo.so.2{,.*}
%{_libdir}/termcap-tinfo/

%files tinfo-devel
%{_includedir}/%{name}/termcap-tinfo/
%{_libdir}/%{name}/%{name}-tinfo.so
%{_libdir}/termcap-standin/terminfo/
%{_libdir}/pkgconfig/termcap-tinfo.pc
%{_mandir}/man3/termcap-tinfo.3termcap*
%exclude %{_libdir}/termcap-standin/terminfo/lib/*.a

%files tinfo-static
%{_libdir}/%{name}/%{name}-tinfo.a
%{_libdir}/termcap-standin/terminfo/lib/*.a

%files -n termcap-tput
%license LICENSE LICENSE.terminfo LICENSE.golang
%dir %{_libexecdir}/termcap
%{_libexecdir}/termcap/{tput,clear,reset}
%{_mandir}/man1/termcap-tput.1*

%files -n termcap-tools
%license LICENSE LICENSE.terminfo LICENSE.golang LICENSE.pflag
%{_bindir}/termcap{,-standin}
%dir %{_libexecdir}/termcap
%{_libexecdir}/termcap/{tic,infocmp,captoinfo,infotocap}
%{_mandir}/man1/termcap{,-infocmp,-standin,-tic}.1*
%dir %{_datadir}/bash-completion
%dir %{_datadir}/bash-completion/completions
%{_datadir}/bash-completion/completions/termcap
%dir %{_datadir}/zsh
%dir %{_datadir}/zsh/site-functions
%{_datadir}/zsh/site-functions/_termcap

%changelog
* Thu Dec 31 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.5.0-1
- New upstream release
- Collect the Go sources for the debugsource package

* Fri Dec 25 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.4.0-1
- New upstream release, with the package termcap-tput
- Move the static libraries to packages of their own, and termcap-standin to termcap-tools

* Thu Dec 24 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.3.0-1
- New upstream release

* Wed Dec 23 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.2.0-1
- Initial package

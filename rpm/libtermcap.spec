# The link edits Go's object file, which link-time optimisation cannot read. dwz cannot read Go's debugging information.
%global _lto_cflags %{nil}
%global _find_debuginfo_dwz_opts %{nil}
# These directories have files with ncurses' names, which must not make a package pass for ncurses.
%global __provides_exclude_from ^(/usr/lib/debug)?%{_libdir}/termcap-(standin|tinfo)/
%global settings TOOL_LINK=dynamic SOURCE_PATHS=yes

Name:           libtermcap
Version:        2.3.0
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

Provides:       bundled(golang(golang.org/x/sys))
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
Provides:       %{name}-static = %{version}-%{release}

%description    devel
This package holds the header, the link, the static library and the manual
pages. They are in directories of their own, apart from those of ncurses: compile
with the flags from "pkg-config --cflags --libs termcap". The command
termcap-standin builds a program on this library where it asks for ncurses.

%package        tinfo
Summary:        Terminfo and termcap library that needs no ncurses
Provides:       bundled(golang(golang.org/x/sys))

%description    tinfo
This library provides setupterm, tigetstr and the rest of the low-level terminfo
interface, together with termcap, for programs that need no curses. Two private
directories let existing binaries load it in place of libtinfo.

%package        tinfo-devel
Summary:        Development files for %{name}-tinfo
Requires:       %{name}-devel%{?_isa} = %{version}-%{release}
Requires:       %{name}-tinfo%{?_isa} = %{version}-%{release}
Provides:       %{name}-tinfo-static = %{version}-%{release}

%description    tinfo-devel
This package holds the headers, the link and the static library. Compile with
the flags from "pkg-config --cflags --libs termcap-tinfo".

%package -n     termcap-tools
Summary:        Tool to inspect terminal descriptions and check termcap files
Provides:       bundled(golang(golang.org/x/sys))

%description -n termcap-tools
The termcap command shows what programs that use libtermcap find for a
terminal, and where they looked. It also checks termcap files, and installs an
entry for a terminal that other programs do not know.

%prep
%autosetup

%build
%{?set_build_flags}
export GOFLAGS=-mod=vendor GOPROXY=off
%make_build %{settings}

%install
# ncurses-devel owns termcap.h and libtermcap.so in the usual directories. rpm does the stripping.
%make_install PREFIX=%{_prefix} BINDIR=%{_bindir} LIBDIR=%{_libdir} MANDIR=%{_mandir} \
    INCLUDEDIR=%{_includedir}/%{name} LINK_SUBDIR=%{name} STRIP=true
chmod 0755 %{buildroot}%{_libdir}/%{name}*.so.%{version} %{buildroot}%{_libdir}/termcap-tinfo/abi?/*

%check
%{?set_build_flags}
export GOFLAGS=-mod=vendor GOPROXY=off
%make_build check %{settings}

%files
%license LICENSE LICENSE.terminfo
%doc README.md docs/programs.md docs/reference.md
%{_libdir}/%{name}.so.2{,.*}

%files devel
%doc examples
%{_bindir}/termcap-standin
%{_includedir}/%{name}/
%{_libdir}/%{name}/
%{_libdir}/termcap-standin/
%{_libdir}/pkgconfig/termcap.pc
%{_libdir}/pkgconfig/termcap-standin.pc
%{_mandir}/man1/termcap-standin.1*
%{_mandir}/man3/*.3termcap*
%exclude %{_includedir}/%{name}/termcap-tinfo
%exclude %{_libdir}/%{name}/%{name}-tinfo.*
%exclude %{_libdir}/termcap-standin/terminfo
%exclude %{_mandir}/man3/termcap-tinfo.3termcap*

%files tinfo
%license LICENSE LICENSE.terminfo
%doc docs/tinfo.md
%{_libdir}/%{name}-tinfo.so.2{,.*}
%{_libdir}/termcap-tinfo/

%files tinfo-devel
%{_includedir}/%{name}/termcap-tinfo/
%{_libdir}/%{name}/%{name}-tinfo.*
%{_libdir}/termcap-standin/terminfo/
%{_libdir}/pkgconfig/termcap-tinfo.pc
%{_mandir}/man3/termcap-tinfo.3termcap*

%files -n termcap-tools
%license LICENSE LICENSE.terminfo
%{_bindir}/termcap
%{_mandir}/man1/termcap.1*
%dir %{_datadir}/bash-completion
%dir %{_datadir}/bash-completion/completions
%{_datadir}/bash-completion/completions/termcap
%dir %{_datadir}/zsh
%dir %{_datadir}/zsh/site-functions
%{_datadir}/zsh/site-functions/_termcap

%changelog
* Thu Dec 24 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.3.0-1
- New upstream release

* Wed Dec 23 2026 libtermcap maintainers <maintainers@libtermcap.invalid> - 2.2.0-1
- Initial package

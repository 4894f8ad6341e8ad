#!/bin/sh
# Copies files and directories into an image, with the libraries that they need, and fails if any would not load there.
# Usage: image.sh IMAGE LIBDIR PATH...
set -eu
image=$1 libdir=$1$2
shift 2
for path; do
	[ -e "$path" ] || { echo "make image: $path does not exist" >&2; exit 1; }
	cp -RL --parents "$(realpath -s "$path")" "$image"
done
find -L "$@" -type f | {
	status=0
	while read -r file; do
		report=$(LC_ALL=C LD_LIBRARY_PATH=$libdir ldd -r "$file" 2>&1) || continue # It is data, or is static.
		# A module gets some symbols from its host, but those from ncurses have that library's versions.
		faults='not found|NCURSES'
		if readelf -lW "$file" | grep -q INTERP; then faults="$faults|undefined symbol"; fi
		if fault=$(echo "$report" | grep -Em1 "$faults"); then
			echo "make image: $file would not load: $fault" | tr -s '\t ' ' ' >&2
			status=1
		fi
		for library in $(echo "$report" | grep -vF "$libdir" | sed -n 's|^[^/]*\(/[^ ]*\) (0x.*|\1|p'); do
			install -D "$library" "$image$library"
		done
	done
	exit $status
}

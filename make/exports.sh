#!/bin/sh
# Prints the public symbols of the library in a directory under cmd.
sed -n '/^global:/,/^local:/{ /:/d; s/;//g; p; }' "cmd/$1/exports.map"

#!/bin/sh
# usage: embed.sh FILE...
# Prints the C source of the list that gen/core/embedded.h declares.
set -eu

echo '#include "core/embedded.h"'
echo 'const embedded_file embedded_files[] = {'
for file; do
    echo "{\"$file\", (const char *)(const unsigned char[]){"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '{0, 0}};'

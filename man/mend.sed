# Mends what lowdown writes, for mandoc, groff and whatis. Run it with sed -Ez, on the whole page.

# Ask for tbl.
s/^/'\\" t\n/
# A definition follows its term directly.
s/\n\.[LP]P\n([^\n]*)\n\.if n \\\n\.sp -1v\n\.if t \\\n\.sp -0\.25v\n\.IP "" 5n/\n.TP 5n\n\1/g
# A heading stands on the line of its macro, and opens a paragraph by itself.
s/\n(\.S[HS])\n([^\n]*)(\n\.[LP]P)?/\n\1 \2/g
# Not every formatter has a font C.
s/\\fC/\\f(CR/g
# Options and commands must copy as they were typed: in text, each hyphen is ASCII's.
:hyphen
s/(\n([^.\n][^\n]*[^\\\n]|[^.\\\n])?)-/\1\\-/g
t hyphen

# Usage: awk -v folder=FOLDER -f html.awk OUTLINE
# Makes a page of an outline: headings, sentences, and the names of tables and pictures in FOLDER.
function element(tag, text) {
  gsub(/&/, "\\&amp;", text)
  gsub(/</, "\\&lt;", text)
  return "<" tag ">" text "</" tag ">"
}
function table(file,    tag, line, cells, count, i) {
  print "<table>"
  for (tag = "th"; (getline line < file) > 0; tag = "td") {
    printf "<tr>"
    count = split(line, cells, "\t")
    for (i = 1; i <= count; i++) printf "%s", element(tag, cells[i])
    print "</tr>"
  }
  print "</table>"
}
BEGIN {
  print "<!doctype html><meta charset=\"utf-8\"><title>Report</title>"
  print "<style>body { font: 16px/1.5 sans-serif; max-width: 56em; margin: 2em auto }"
  print "table { border-collapse: collapse; margin: 1em 0 } img { max-width: 100%; max-height: 36em }"
  print "th, td { text-align: left; padding: .1em 1.5em .1em 0; border-bottom: 1px solid #ddd }</style>"
}
sub(/^## /, "") { print element("h2", $0); next }
sub(/^# /, "") { print element("h1", $0); next }
/\.tsv$/ { table(folder "/" $0); next }
/\.svg$/ { print "<img src=\"" $0 "\" alt=\"" $0 "\">"; next }
{ print element("p", $0) }

# Usage: mawk -v records=31000 -f mesh.awk
# MeSH descriptor records of about 10 kB each, with two positions a record, as in the real file.
function pick(n) { return int(rand() * n) }
function element(name, inner) { return "<" name ">" inner "</" name ">\n" }
function named(name, text) { return element(name, element("String", text)) }
function new_position(    above) {
  if (positions < 100) return position[positions++] = sprintf("%c%02d", 65 + positions % 14, positions)
  above = position[pick(positions)]
  return position[positions++] = sprintf("%s.%03d", above, ++children[above])
}
BEGIN {
  srand(1)
  positions = 0
  date = element("DateCreated", element("Year", 1999) element("Month", "01") element("Day", "01"))
  for (q = 0; q < 35; q++) {
    qualifier = element("QualifierUI", sprintf("Q%06d", q)) named("QualifierName", "qualifier " q)
    qualifiers = qualifiers element("AllowableQualifier",
                                    element("QualifierReferredTo", qualifier) element("Abbreviation", "QQ"))
  }
  print "<?xml version=\"1.0\"?>\n<DescriptorRecordSet LanguageCode = \"eng\">"
  for (r = 0; r < records; r++) {
    terms = ""
    for (t = 0; t < 9; t++) {
      terms = terms element("Term", element("TermUI", sprintf("T%07d", 9 * r + t)) \
                            element("String", "Invented Heading " r ", Form " t) date \
                            element("ThesaurusIDlist", element("ThesaurusID", "NLM (1999)")))
    }
    printf "%s", element("DescriptorRecord",
        element("DescriptorUI", sprintf("D%06d", r)) named("DescriptorName", "Invented Heading " r) date \
        element("AllowableQualifiersList", qualifiers) \
        element("TreeNumberList", element("TreeNumber", new_position()) element("TreeNumber", new_position())) \
        element("ConceptList", element("Concept",
            element("ScopeNote", "What heading " r " covers &amp; what it does not.") element("TermList", terms))))
  }
  print "</DescriptorRecordSet>"
}

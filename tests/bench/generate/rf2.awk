# Usage: mawk -v terms=350000 -f ontology.awk | mawk -v folder=DIR -f rf2.awk
# An RF2 Snapshot of that ontology, with about as many rows for each concept as SNOMED CT has:
# descriptions, language marks, attributes, and the inactive rows that a Snapshot keeps.
function pick(n) { return int(rand() * n) }
function sctid(id) { return 100000 + substr(id, 3) "00" }
function row(file, id, active, rest) {
  print id, 20020131 + 10000 * pick(22), active, "900000000000207008", rest > file
}
function open_table(name, columns,    file) {
  file = folder "/" name "_INT_20240101.txt"
  gsub(/ /, OFS, columns)
  print "id", "effectiveTime", "active", "moduleId", columns > file
  return file
}
function describe(type, text, mark,    id, dialect) {
  id = ++described "011"
  row(descriptions, id, 1, self OFS "en" OFS type OFS text OFS "900000000000448009")
  for (dialect in dialects) {
    row(languages, sprintf("%08x-0000-5000-8000-%012x", ++marked, pick(2e9)), 1, dialect OFS id OFS mark)
  }
}
function relate(type, target, active) {
  row(relationships, ++related "021", active,
      self OFS target OFS 0 OFS type OFS "900000000000011006" OFS "900000000000451002")
}
BEGIN {
  srand(1)
  OFS = "\t"
  ORS = "\r\n"
  preferred = "900000000000548007"
  dialects["900000000000509007"]
  dialects["900000000000508004"]
  concepts = open_table("sct2_Concept_Snapshot", "definitionStatusId")
  descriptions = open_table("sct2_Description_Snapshot-en",
                            "conceptId languageCode typeId term caseSignificanceId")
  relationships = open_table("sct2_Relationship_Snapshot",
      "sourceId destinationId relationshipGroup typeId characteristicTypeId modifierId")
  languages = open_table("der2_cRefset_LanguageSnapshot-en",
                         "refsetId referencedComponentId acceptabilityId")
}
$1 == "id:" {
  self = sctid($2)
  name = "Structure of the invented finding number " count++
  row(concepts, self, 1, "900000000000074008")
  describe("900000000000003001", name " (finding)", preferred)
  describe("900000000000013009", name, preferred)
  for (i = 1; i <= 2; i++) describe("900000000000013009", name ", variant " i, "900000000000549004")
  for (i = 0; i < 7 && count > 100; i++) relate(sctid("X:" pick(100)), sctid("X:" pick(count - 1)), i < 2)
}
$1 == "is_a:" { relate(116680003, sctid($2), 1) }

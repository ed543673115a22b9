# oapi-codegen's settings for the mock. A field's exact spelling goes in its wire tag.
package: wire
output-options:
  skip-fmt: true
  skip-prune: true
  name-normalizer: ToCamelCaseWithInitialisms
  additional-initialisms: [AI, DOI, FAIR, ISI, ISO, ISO2, ISO3, MELIA, PDF, QA, SDG, USD]
  type-mapping:
    integer:
      formats:
        id: {type: int64}
        flag: {type: bool}
    number:
      default: {type: float64}
    string:
      formats:
        id: {type: int64}
        count: {type: int}
        amount: {type: float64}
        percent: {type: float64}
        flag: {type: bool}
        date: {type: time.Time}
        password: {type: string}

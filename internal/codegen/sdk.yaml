# oapi-codegen's settings for the SDK: each format becomes the Go type that it means, whatever its spelling.
package: prms
output-options:
  skip-fmt: true
  skip-prune: true
  name-normalizer: ToCamelCaseWithInitialisms
  additional-initialisms: [AI, DOI, FAIR, ISI, ISO, ISO2, ISO3, MELIA, PDF, QA, SDG, USD]
  type-mapping:
    integer:
      formats:
        id: {type: ID}
        flag: {type: bool}
    number:
      default: {type: float64}
    string:
      formats:
        id: {type: ID}
        count: {type: int}
        amount: {type: float64}
        percent: {type: float64}
        flag: {type: bool}
        date: {type: time.Time}
        password: {type: Secret}

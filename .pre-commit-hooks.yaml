- id: analyze
  name: analyze check
  description: Follows data across files to find injections and breaches of the project's own rules.
  entry: analyze check --tracked
  language: python
  files: (\.(pyw?|ipynb|dl|pymodel)|(^|/)(analyzer|pyproject)\.toml)$
  # A change in one file can make a finding in another, so the whole project is checked.
  pass_filenames: false
  require_serial: true

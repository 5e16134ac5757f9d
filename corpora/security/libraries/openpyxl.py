import openpyxl

from . import TEXT, UPLOAD

openpyxl.load_workbook(UPLOAD).save(TEXT)  # finding: path-traversal

import os

import wtforms


class Search(wtforms.Form):
    term = wtforms.TextAreaField()
    size = wtforms.IntegerField()


os.system(Search().term.data)  # finding: command-injection
os.system(f"find {Search().size.data}")

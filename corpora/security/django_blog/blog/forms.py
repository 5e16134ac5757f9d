from django import forms


class SearchForm(forms.Form):
    term = forms.CharField()
    limit = forms.IntegerField()
    order = forms.ChoiceField(choices=[("title", "Title")])

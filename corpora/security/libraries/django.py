import os

from django import forms
from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect
from django.urls import re_path
from django.utils.safestring import mark_safe
from django.views.generic import FormView


class Order(forms.Form):
    word = forms.CharField()
    copies = forms.IntegerField()
    scan = forms.FileField()

    def __init__(self, user, *args, **kwargs):
        super().__init__(*args, **kwargs)

    def save(self):
        os.system(f"print {self.cleaned_data['copies']}")
        os.system(self.cleaned_data["word"])  # finding: command-injection


class OrderView(FormView):
    form_class = Order

    def form_valid(self, form):
        open(form.cleaned_data["scan"].name)
        open(form.cleaned_data["word"])  # finding: path-traversal

    def get_success_url(self):
        return self.request.GET["next"]  # finding: open-redirect


class Swatch(forms.Widget):
    def render(self, name, value, attrs=None):
        return mark_safe(f"<b>{value}</b>")  # finding: xss


def year(request, number, title):
    redirect(request.get_full_path())
    response = HttpResponse(number)
    response["Location"] = title  # finding: open-redirect
    return StreamingHttpResponse(line for line in title.split())  # finding: xss


def add_slash(get_response):
    def middleware(request):
        return redirect(request.path + "/")  # finding: open-redirect

    return middleware


urlpatterns = [re_path(r"^years/(\d+)/(.+)$", year)]

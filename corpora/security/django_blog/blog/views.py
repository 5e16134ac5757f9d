from django.http import FileResponse, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.utils.html import escape, format_html
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.safestring import mark_safe
from django.views import View

from .forms import SearchForm
from .models import Post, count_where


def post(request, number, title):
    Post.objects.raw(f"SELECT * FROM blog_post WHERE id = {number}")
    Post.objects.raw("SELECT * FROM blog_post WHERE title = %s", [title])
    Post.objects.extra(where=[f"title = '{title}'"])  # finding: sql-injection
    found = Post.objects.filter(title=title).first()
    return HttpResponse(f"<h1>{found.pk}</h1>")


def archive(req, year, tag):
    count_where(f"author = '{req.GET['author']}'")
    HttpResponse(f"<h1>{year}</h1>")
    return HttpResponse(f"<h1>{tag}</h1>")  # finding: xss


def feed(request, site):
    return HttpResponse(site)  # finding: xss


def search(request):
    form = SearchForm(request.GET)
    if form.is_valid():
        data = form.cleaned_data
        Post.objects.raw(f"SELECT * FROM blog_post ORDER BY {data['order']} LIMIT {data['limit']}")
        Post.objects.raw(f"SELECT * FROM blog_post WHERE title = '{data['term']}'")  # finding: sql-injection
    return render(request, "search.html", {"form": form})


def answers(request):
    name = request.POST.get("name", "")
    mark_safe(f"<b>{name}</b>")  # finding: xss
    mark_safe(f"<b>{escape(name)}</b>")
    HttpResponse(format_html("<b>{}</b>", name))
    HttpResponse(name, content_type="text/plain")
    HttpResponse(request.META["REMOTE_ADDR"] + request.method + request.user.username)
    HttpResponse(request.META["HTTP_USER_AGENT"])  # finding: xss
    request.session["name"] = name  # finding: trust-boundary
    return JsonResponse({"name": name})


def leave(request):
    target = request.GET.get("next", "/")
    if url_has_allowed_host_and_scheme(target, allowed_hosts={request.get_host()}):
        return redirect(target)
    if request.POST:
        return redirect("post", title=target)
    if request.FILES:
        return redirect(request.path)
    return HttpResponseRedirect(target)  # finding: open-redirect


class Download(View):
    def setup(self, request, *args, **kwargs):
        self.version = request.GET["version"]

    def get(self, request, *args, **kwargs):
        open(f"/srv/{self.kwargs['owner']}")
        open(f"/srv/{self.version}")  # finding: path-traversal
        open(f"/srv/{kwargs['name']}")  # finding: path-traversal
        return FileResponse(open(f"/srv/{self.kwargs['name']}", "rb"))  # finding: path-traversal

    def delete(self, request, owner, name):
        return HttpResponse(self.request.headers["X-Reason"])  # finding: xss

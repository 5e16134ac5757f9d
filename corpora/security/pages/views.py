"""Django's templates."""

from django.contrib import messages
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.generic import TemplateView


def post(request):
    text = request.GET["a"]
    render(request, "blog/post.html", {"title": text, "broken": text, "kept": text})
    render(request, "blog/post.html", {"body": text})  # finding: xss
    render(request, "blog/post.html", context={"summary": text})  # finding: xss
    render(request, "blog/post.html", {"remark": text})  # finding: xss
    render(request, "blog/post.html", {"notice": text})  # finding: xss
    print(render_to_string("blog/subject.html", {"body": text}))


def everything(request):
    body = request.GET["a"]
    return render(request, "blog/post.html", locals())  # finding: xss


class Post(TemplateView):
    template_name = "blog/post.html"

    def get_context_data(self, **kwargs):
        context = super().get_context_data(**kwargs)
        context["body"] = self.request.GET["a"]
        return context  # finding: xss


class Draft(TemplateView):
    template_name = "blog/post.html"

    def post(self, request):
        context = self.get_context_data()
        context.update({"body": request.POST["a"]})
        messages.error(request, f"No post {request.POST['b']}")
        return self.render_to_response(context)  # finding: xss


def bound_forms(request, make_form):
    render(request, "blog/post.html", {"form": make_form(request.GET)})
    render(request, "blog/post.html", {"other_form": make_form(request.GET)})  # finding: xss

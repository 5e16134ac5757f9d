"""Ordinary use of Django: models in an in-memory database, forms, templates and views."""

import sys
import types

import django
from django.conf import settings

urls = sys.modules["shop_urls"] = types.ModuleType("shop_urls")
settings.configure(
    SECRET_KEY="not a secret",
    ALLOWED_HOSTS=["testserver"],
    ROOT_URLCONF="shop_urls",
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "django.contrib.sessions"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}},
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
    PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
)
django.setup()


def main():
    from django import forms
    from django.contrib.auth.models import Group, User
    from django.core.management import call_command
    from django.db.models import Count, F, Q
    from django.http import HttpResponse, JsonResponse
    from django.template import engines
    from django.test import Client
    from django.urls import path, reverse
    from django.views import View

    call_command("migrate", verbosity=0)
    ann = User.objects.create_user("ann", "ann@example.com", "word")
    ann.groups.add(Group.objects.create(name="staff"))
    print(list(User.objects.filter(Q(username__startswith="a") | Q(id__gt=F("id"))).annotate(n=Count("groups"))))
    print(list(Group.objects.prefetch_related("user_set").order_by("-name")), User.objects.values("email").first())

    class UserForm(forms.ModelForm):
        class Meta:
            model = User
            fields = ("username", "email", "groups")

    page = engines["django"].from_string(
        "{% for user in users %}{{ user.username|title }} {{ user.date_joined|date }}{% endfor %}"
        "{% if form.errors %}{{ form }}{% endif %}{% url 'user' 1 %}{% csrf_token %}"
    )

    class Users(View):
        def get(self, request):
            return HttpResponse(page.render({"users": User.objects.all(), "form": UserForm({"email": "x"})}, request))

    def user(request, id):
        return JsonResponse({"name": User.objects.get(id=id).username, "me": request.user.is_authenticated})

    urls.urlpatterns = [path("users/", Users.as_view()), path("users/<int:id>", user, name="user")]
    client = Client()
    client.login(username="ann", password="word")
    print(client.get("/users/").content, client.get(reverse("user", args=[ann.id])).json(), client.get("/none"))
    ann.delete()


main()

from django.db import models


class User(models.Model):
    name = models.CharField()
    motto = models.TextField()
    city = models.CharField()
    age = models.IntegerField()
    password = models.CharField()


class Mailbox(models.Model):
    password = models.CharField()

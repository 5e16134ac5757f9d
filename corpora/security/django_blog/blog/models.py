from django.db import connection, models


class Post(models.Model):
    title = models.TextField()


def count_where(condition):
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM blog_post WHERE " + condition)  # finding: sql-injection

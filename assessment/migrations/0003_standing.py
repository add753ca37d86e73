import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("assessment", "0002_transports"),
    ]

    operations = [
        migrations.AddField(
            model_name="rating",
            name="result_digest",
            field=models.CharField(blank=True, max_length=64),
        ),
        migrations.AddField(
            model_name="crossing",
            name="warning_codes",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="currentrating",
            name="approved",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="assessment.rating",
            ),
        ),
        migrations.AddField(
            model_name="currentrating",
            name="approved_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="currentrating",
            name="approved_on",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="currentrating",
            name="decision",
            field=models.CharField(blank=True, max_length=10),
        ),
    ]

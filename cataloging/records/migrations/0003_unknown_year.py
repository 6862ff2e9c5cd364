from django.db import migrations


def clear_unknown_years(apps, schema_editor):
    apps.get_model("records", "Record").objects.filter(year__regex="^[uU |]+$").update(year="")


class Migration(migrations.Migration):
    dependencies = [("records", "0002_assumptions")]
    operations = [migrations.RunPython(clear_unknown_years, migrations.RunPython.noop)]

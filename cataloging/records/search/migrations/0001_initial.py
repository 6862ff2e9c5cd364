import cataloging.records.search.models
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

CREATE = {
    "sqlite": [
        """CREATE VIRTUAL TABLE search_text USING fts5(
            tokens, content='', detail=none, columnsize=0, tokenize="ascii tokenchars '_'")""",
        """CREATE TRIGGER search_text_insert AFTER INSERT ON search_document BEGIN
            INSERT INTO search_text (rowid, tokens) VALUES (new.record_id, new.tokens);
        END""",
        """CREATE TRIGGER search_text_delete AFTER DELETE ON search_document BEGIN
            INSERT INTO search_text (search_text, rowid, tokens)
            VALUES ('delete', old.record_id, old.tokens);
        END""",
    ],
    "postgresql": [
        # The cost keeps the planner from computing this for each row in place of using the index.
        """CREATE FUNCTION search_vector(tokens text) RETURNS tsvector
            LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1000
            AS $$ BEGIN RETURN array_to_tsvector(string_to_array(btrim(tokens), ' ')); END $$""",
        # Every search reads the whole list of pending entries, so it is kept short.
        """CREATE INDEX search_text ON search_document USING gin (search_vector(tokens))
            WITH (gin_pending_list_limit = 2048)""",
        # Compressing the tokens would take longer than indexing them.
        "ALTER TABLE search_document ALTER tokens SET STORAGE EXTERNAL",
    ],
}
DROP = {
    "sqlite": [
        "DROP TRIGGER search_text_insert",
        "DROP TRIGGER search_text_delete",
        "DROP TABLE search_text",
    ],
    "postgresql": ["DROP INDEX search_text", "DROP FUNCTION search_vector"],
}


def running(statements):
    def run(apps, editor):
        for statement in statements[editor.connection.vendor]:
            editor.execute(statement)

    return run


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('records', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='AuthorityLoad',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.TextField()),
                ('replaces', models.BooleanField(default=False)),
                ('encoding', models.CharField(blank=True, max_length=40)),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('status', models.CharField(choices=[('waiting', 'Waiting to be read'), ('reading', 'Being read'), ('done', 'Read to the end'), ('failed', 'Stopped by a fault')], default='waiting', max_length=10)),
                ('loaded', models.PositiveIntegerField(default=0)),
                ('removed', models.PositiveIntegerField(default=0)),
                ('passed_over', models.PositiveIntegerField(default=0)),
                ('unreadable', models.PositiveIntegerField(default=0)),
                ('faults', models.JSONField(default=list)),
                ('holdings', models.JSONField(null=True)),
                ('user', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.CreateModel(
            name='AuthorityChunk',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('data', models.BinaryField()),
                ('load', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='chunks', to='search.authorityload')),
            ],
        ),
        migrations.CreateModel(
            name='Document',
            fields=[
                ('record', models.OneToOneField(db_constraint=False, on_delete=django.db.models.deletion.CASCADE, primary_key=True, related_name='document', serialize=False, to='records.record')),
                ('title_order', cataloging.records.search.models.KeyField()),
                ('author_order', cataloging.records.search.models.KeyField()),
                ('year_order', cataloging.records.search.models.KeyField()),
                ('title_words', models.TextField()),
                ('author_words', models.TextField()),
                ('numbers', models.TextField()),
                ('headings', models.TextField()),
                ('tokens', models.TextField()),
            ],
            options={
                'indexes': [models.Index(fields=['title_order'], name='document_by_title'), models.Index(fields=['author_order'], name='document_by_author'), models.Index(fields=['year_order'], name='document_by_year')],
            },
        ),
        migrations.CreateModel(
            name='Heading',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('names', 'Personal names'), ('bodies', 'Bodies and meetings'), ('subjects', 'Subject terms'), ('genres', 'Genres and forms'), ('series', 'Series titles'), ('publishers', 'Publishers'), ('places', 'Place names')], max_length=10)),
                ('key', cataloging.records.search.models.KeyField()),
                ('subfields', models.TextField()),
                ('count', models.IntegerField()),
                ('band', models.SmallIntegerField()),
            ],
            options={
                'indexes': [models.Index(fields=['key'], name='heading_by_key'), models.Index(fields=['kind', 'band', 'key'], name='heading_by_band')],
            },
        ),
        migrations.CreateModel(
            name='MatchKey',
            fields=[
                ('pk', models.CompositePrimaryKey('key', 'record', blank=True, editable=False, primary_key=True, serialize=False)),
                ('key', cataloging.records.search.models.KeyField()),
                ('record', models.ForeignKey(db_constraint=False, on_delete=django.db.models.deletion.CASCADE, related_name='+', to='records.record')),
            ],
        ),
        migrations.CreateModel(
            name='AuthorityForm',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('source', cataloging.records.search.models.KeyField()),
                ('kind', models.CharField(choices=[('names', 'Personal names'), ('bodies', 'Bodies and meetings'), ('subjects', 'Subject terms'), ('genres', 'Genres and forms'), ('series', 'Series titles'), ('publishers', 'Publishers'), ('places', 'Place names')], max_length=10)),
                ('key', cataloging.records.search.models.KeyField()),
                ('variant', models.TextField()),
                ('thesaurus', models.TextField()),
                ('tag', models.TextField()),
                ('indicator', models.TextField()),
                ('subfields', models.TextField()),
                ('load', models.ForeignKey(db_constraint=False, db_index=False, on_delete=django.db.models.deletion.DO_NOTHING, related_name='+', to='search.authorityload')),
            ],
            options={
                'indexes': [models.Index(fields=['source'], name='authority_by_source'), models.Index(fields=['kind', 'key'], name='authority_by_key')],
            },
        ),
        migrations.RunPython(running(CREATE), running(DROP)),
    ]

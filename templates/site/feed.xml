<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ language }}">
<id>{{ site.url }}{{ home }}</id>
<title>{{ site_title }} · {{ institute }}</title>
<link rel="self" type="application/atom+xml" href="{{ site.url }}{{ home }}feed.xml"/>
<link rel="alternate" type="text/html" href="{{ site.url }}{{ home }}"/>
<author><name>{{ institute }}</name></author>
<updated>{{ updated }}T12:00:00Z</updated>
{% for item in news %}
<entry>
<id>{{ site.url }}{{ item.address }}#{{ item.stage }}</id>
<title>{{ item.title }}</title>
<link rel="alternate" type="text/html" href="{{ site.url }}{{ item.address }}"/>
<updated>{{ item.day }}T12:00:00Z</updated>
<summary>{{ item.summary }}</summary>
</entry>
{% endfor %}
</feed>

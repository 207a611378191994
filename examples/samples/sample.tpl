Dear {{ title("${user.name | pad({width: {min: 8}})} of ${"the ${city}"}") }},
{# Braces { and } and $ are plain text out here. #}
you owe {{ "\"$${total * 2}\"" }} { in all }.

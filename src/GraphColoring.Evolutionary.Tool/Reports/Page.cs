namespace GraphColoring.Evolutionary.Tool;

/// <summary>The frame and the parts that all reports share. A page has no script, and loads nothing.</summary>
internal static class Page
{
    public static Html Of(string title, string headline, IEnumerable<Html> figures, IEnumerable<Html> sections) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{title} - graphcolor</title>
        <style>
        {Style()}</style>
        </head>
        <body>
        <header><h1>{title}</h1><p>{headline}</p></header>
        <dl class="figures">{figures}</dl>
        <main>
        {sections}
        </main>
        </body>
        </html>

        """;

    public static Html Figure(string name, object value) => $"<div><dt>{name}</dt><dd>{value}</dd></div>";

    public static Html Section(string heading, Html body, bool isWide = false) =>
        $"""<section class="{(isWide ? "wide" : "half")}"><h2>{heading}</h2>{body}</section>""";

    public static Html Names(IReadOnlyList<string> names, int most)
    {
        string rest = names.Count > most ? $" and {names.Count - most:N0} more" : "";
        return $"{names.Take(most).Select(name => Html.Of($"<bdi>{name}</bdi>"))}{rest}";
    }

    public static Html Warnings(IReadOnlyList<string> warnings) => warnings.Count == 0
        ? Html.Empty
        : Section("Warnings", $"<ul>{warnings.Select(text => Html.Of($"<li>{text}</li>"))}</ul>", isWide: true);

    private static Html Style()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }
}

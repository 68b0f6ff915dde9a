namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Finds the node that another file names. What a workbook stores as 7 and shows as 0007 may go by either name.
/// </summary>
internal sealed class NameMatcher
{
    private const string Link = " -- ";

    private readonly List<ShownNames> _sheets = [];
    private ILookup<string, string>? _others;

    public void Add(ShownNames sheet)
    {
        _sheets.Add(sheet);
        _others = null;
    }

    /// <summary>A name as the problem's graph has it; the name itself if no node has it, or if several might.</summary>
    public string Resolve(string name, Problem problem)
    {
        string node = problem.Resolve(name);
        if (problem.Graph.IndexOf(node) >= 0 || _sheets is [])
        {
            return node;
        }

        var candidates = problem.OfEdges && name.Split(Link) is [var first, var second]
            ? Forms(first).SelectMany(_ => FormsOfLastEnd(second), (one, other) => one + Link + other)
            : Forms(name);
        return candidates.Select(problem.Resolve).Where(other => problem.Graph.IndexOf(other) >= 0).Distinct().ToArray()
            is [var only] ? only : node;
    }

    /// <summary>The one of some names, such as the rooms', that a text means in any of its forms.</summary>
    public string? Find(string text, NameFinder names) =>
        Forms(text).Select(names.Find).FirstOrDefault(name => name is not null);

    /// <summary>A name, and the others that a workbook has for the same value.</summary>
    public IEnumerable<string> Forms(string name)
    {
        _others ??= _sheets.SelectMany(sheet => sheet.Pairs)
            .SelectMany(pair => new[] { pair, (Stored: pair.Shown, Shown: pair.Stored) })
            .ToLookup(pair => pair.Stored, pair => pair.Shown);
        return _others[name.Trim()].Prepend(name);
    }

    // The second copy of an edge is named "a -- b (2)".
    private IEnumerable<string> FormsOfLastEnd(string end) =>
        end.EndsWith(')') && end.LastIndexOf(" (", StringComparison.Ordinal) is > 0 and var copy
            ? Forms(end).Concat(Forms(end[..copy]).Select(form => form + end[copy..]))
            : Forms(end);
}

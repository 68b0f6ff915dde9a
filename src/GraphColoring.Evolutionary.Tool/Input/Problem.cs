namespace GraphColoring.Evolutionary.Tool;

/// <summary>A file's graph, what is to be coloured in it, and under which constraints.</summary>
/// <param name="Name">The file's name, for people.</param>
/// <param name="Document">All that was read from it.</param>
/// <param name="OfEdges">Whether its edges get the colours.</param>
/// <param name="AtDistance2">Whether what is two steps apart must differ too.</param>
internal sealed record Problem(string Name, GraphDocument Document, bool OfEdges = false, bool AtDistance2 = false)
{
    private const string Link = " -- ";

    private readonly Lazy<ILookup<string, string>> _bySpelling = new(() => Document.Graph.Nodes.ToLookup(Spelling.Of));

    /// <summary>The graph as it was read.</summary>
    public Graph<string> Source => Document.Graph;

    /// <summary>The graph whose nodes get the colours.</summary>
    public Graph<string> Graph { get; init; } = Derive(Document, OfEdges, AtDistance2);

    /// <summary>The constraints, rules and costs that the options state.</summary>
    public ColoringProblem<string> Stated { get; init; } = new();

    /// <summary>The map that the graph was made from, if it was.</summary>
    public RegionMap? Map { get; init; }

    /// <summary>Each student's or teacher's nodes. Where the edges get the colours, there are none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Groups =>
        OfEdges ? new Dictionary<string, IReadOnlyList<string>>() : Document.Groups;

    /// <summary>What the file's headings call the things that get a colour, such as "exam".</summary>
    public string NodeNoun => OfEdges ? Item : Document.ParsedGroups?.MemberNoun ?? Item;

    /// <summary>What they call a group, such as "student".</summary>
    public string GroupNoun => Document.ParsedGroups?.GroupNoun ?? "group";

    /// <summary>What was read from other tables, such as "6 periods from sheet 'Periods'".</summary>
    public IReadOnlyList<string> Tables { get; init; } = [];

    /// <summary>Whether it has any rule or cost besides a cap, lists and a warm start.</summary>
    public bool HasTerms => !Stated.HasOnlyConstraints;

    /// <summary>Whether it comes from a problem file.</summary>
    public bool IsFromFile => Document.Problem is not null;

    /// <summary>Whether an answer has rooms, or several colours for some node.</summary>
    public bool HasPlacements => Stated.Rooms is not null || HasDemands;

    public bool HasDemands => Stated.Demands is { Count: > 0 };

    /// <summary>Whether the best answer is the cheapest, and not the one with the fewest colours.</summary>
    public bool HasCosts => Stated.HasCosts;

    /// <summary>Whether the progress and the lower bound speak of the span.</summary>
    public bool CountsSpan => Stated.Separations || Stated.HasExtents || (!HasCosts && Stated.Seek switch
    {
        Seek.LeastSpan => true,
        Seek.FewestColors => false,
        _ => Stated.MaxSpan is not null
            || Stated.Terms?.Any(term => term.Kind is "before" or "distance" or "separations") == true,
    });

    /// <summary>What gets a colour, as a noun.</summary>
    public string Item => OfEdges ? "edge" : "node";

    /// <summary>The name, and the kind of colouring if it is not the usual one.</summary>
    public string Title => Name + (OfEdges, AtDistance2) switch
    {
        (true, true) => ", edges at distance 2",
        (true, false) => ", edges",
        (false, true) => ", at distance 2",
        _ => "",
    };

    public string Size => $"{Wording.Count(Source.NodeCount, "node")}, {Wording.Count(Source.EdgeCount, "edge")}";

    /// <summary>What was read, as a sentence.</summary>
    public string Reading => (OfEdges && Graph.NodeCount > Source.EdgeCount
        ? $"{Document.Summary}; with repeats, {Wording.Count(Graph.NodeCount, "edge")} to colour."
        : $"{Document.Summary}.") + (Tables is [] ? "" : $" With {Wording.Listed(Tables)}.");

    /// <summary>Why the file may mean another graph, to stand beside any verdict.</summary>
    public IReadOnlyList<string> Doubts => [.. Document.DoubtMessages.Select(doubt => Wording.Of(doubt))];

    public static string EdgeName((string First, string Second) edge) => edge.First + Link + edge.Second;

    /// <summary>
    /// A name as <see cref="Graph"/> has it: another file may pad it, spell its accents otherwise, or give an edge's
    /// ends in the other order.
    /// </summary>
    public string Resolve(string name)
    {
        if (Graph.IndexOf(name) >= 0)
        {
            return name;
        }

        string[] candidates = OfEdges && name.Split(Link) is [var first, var second]
            ? [EdgeName((SourceNode(first), SourceNode(second))), EdgeName((SourceNode(second), SourceNode(first)))]
            : [SourceNode(name)];
        return candidates.FirstOrDefault(candidate => Graph.IndexOf(candidate) >= 0, name);
    }

    /// <summary>The names of the colours. Each call makes them anew, so keep the result.</summary>
    public ColorNames ColorNames() => new(Stated.Palette);

    /// <summary>The number of the colour that an option gives, by its name or else by its number.</summary>
    public int ColorOf(string text, string option)
    {
        var names = ColorNames();
        int color = names.Find(text) ?? throw new BadInputException(names.HasNames
            ? $"{option}: {names.Unknown(text)}"
            : $"{option} takes a colour, a whole number from 0, not '{text}'.");
        return Stated.Palette?.Select((known, place) => known.Number ?? place).Contains(color) != false
            ? color
            : throw new BadInputException($"{option}: There is no colour {color}.");
    }

    /// <summary>Resolves a name from the file at a path, which must be in the graph.</summary>
    public string Require(string name, string path) => Resolve(name) is var node && Graph.IndexOf(node) >= 0
        ? node
        : throw new BadInputException($"{InputFiles.NameOf(path)}: {Name} has no {Item} '{name}'.");

    /// <summary>
    /// What each term counts. A file's terms are listed as it has them, without the rules that every problem has.
    /// </summary>
    public IEnumerable<TermResult<string>> TermsOf(Assignment<string> answer) => answer.Terms.Where((term, index) =>
        !IsFromFile || index < Stated.Terms!.Count || term.Kind is not ("clashes" or "seats"));

    /// <summary>A line for each term, for a problem that has terms, a palette, rooms or demands.</summary>
    public IEnumerable<string> TermLines(Assignment<string> answer) =>
        Stated.IsExtended ? TermsOf(answer).Select(Wording.Of) : [];

    /// <summary>A cap or a bound in words.</summary>
    public string Extent(int size) => CountsSpan ? $"a span of {size:N0}" : Wording.Count(size, "colour");

    /// <summary>A verdict, followed by any doubts of the reading that it rests on.</summary>
    public string Qualify(string verdict) =>
        Doubts is [] ? verdict : $"{verdict} But the reading is in doubt. {string.Join(' ', Doubts)}";

    private static Graph<string> Derive(GraphDocument document, bool ofEdges, bool atDistance2)
    {
        var graph = document.Graph;
        if (ofEdges)
        {
            var lines = document.LineGraph();
            graph = lines.Indexed.WithNames(lines.Nodes.Select(edge =>
                EdgeName((edge.First, edge.Second)) + (edge.Copy > 1 ? $" ({edge.Copy})" : "")));
        }

        return atDistance2 ? graph.Square() : graph;
    }

    private string SourceNode(string name) =>
        Source.IndexOf(name) >= 0 ? name : _bySpelling.Value[Spelling.Of(name.Trim())].FirstOrDefault(name);
}

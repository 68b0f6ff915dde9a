namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a command's files, where <c>-</c> is standard input, and gathers what the readers warn of.</summary>
internal sealed class InputFiles(Terminal terminal, GraphReadOptions options, string? sheet = null)
{
    private readonly List<string> _warnings = [];
    private readonly List<string> _doubts = [];
    private bool _inputIsTaken;

    public NameMatcher Names { get; } = new();

    public IReadOnlyList<string> Warnings => _warnings;

    public MapFiles Maps { get; init; } = new(new());

    /// <summary>Whether to ask at the terminal how to read a graph that would be refused or doubted.</summary>
    public bool MayAsk { get; set; }

    public static string NameOf(string path) => path == "-" ? "standard input" : Path.GetFileName(path);

    /// <summary>Reads a graph, and refuses a problem file.</summary>
    public GraphDocument Graph(string path) => WithDoubts(Load(path, sheet, options, Maps.LoaderOf(path)));

    /// <summary>Reads a graph or a problem file.</summary>
    public GraphDocument GraphOrProblem(string path, RepeatedEdges repeats, bool keepsLoops)
    {
        var own = options with { RepeatedEdges = repeats, TakesProblems = true, KeepsLoops = keepsLoops };

        // A pipe has no length, and cannot be read again.
        var document = MayAsk && new FileInfo(path) is { Exists: true, Length: > 0, LinkTarget: null }
            ? LoadOrAsk(path, own)
            : Load(path, sheet, own, Maps.LoaderOf(path));
        string? unused = options switch
        {
            { Format: not null } => "--format",
            { Separator: not null } => "--separator",
            { HasHeader: not null } => "--header",
            { Columns: not null } => "--columns",
            { UseLabels: true } => "--labels",
            { AllowMissingEdges: true } => "--allow-missing-edges",
            _ => null,
        };
        return document.Problem is null || unused is null
            ? document
            : throw new BadInputException($"{unused} cannot go with a problem file, whose layout is fixed.");
    }

    public GraphInspection Inspect(string path) => Inspect(path, options with { TakesProblems = true });

    /// <summary>
    /// Reads a colouring in a problem's names, and warns of those that the problem lacks. A node with no colour gives
    /// no warning, because that is how the tool itself writes a dropped node.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="isStrict">Whether to refuse a name that has a colour and is not in the graph.</param>
    public Dictionary<string, int> Colors(string path, Problem problem, bool isStrict = false)
    {
        var document = ReadAnswer(path, problem, ColoringFile.LoadPartial);
        Dictionary<string, int> colors = [];
        foreach (var (name, color) in document)
        {
            string node = isStrict ? problem.Require(Resolve(name), path) : Resolve(name);
            if (!colors.TryAdd(node, color) && colors[node] != color)
            {
                throw new BadInputException($"'{node}' has two colours, {colors[node]} and {color}.");
            }
        }

        WarnOfStrangers(path, problem, colors.Keys.Concat(document.Uncolored.Select(Resolve)));
        return colors;

        string Resolve(string name) => Names.Resolve(name, problem);
    }

    /// <summary>As <see cref="Colors"/>, with rooms and with any number of colours for a node.</summary>
    public Placement<string>[] Placements(string path, Problem problem)
    {
        var document = ReadAnswer(path, problem, ColoringFile.LoadPlacements);
        var placements = document.Select(place => place with { Node = Resolve(place.Node) }).ToArray();
        var names = placements.Select(place => place.Node).Concat(document.Uncolored.Select(Resolve));
        WarnOfStrangers(path, problem, names.Distinct());
        return placements;

        string Resolve(string name) => Names.Resolve(name, problem);
    }

    /// <summary>Reads the rows of a table that goes with the graph, without its titles and header.</summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem, whose names help to tell the columns apart.</param>
    /// <param name="wanted">
    /// The columns, in the order that a table without a header has. Under a header they may stand in any order and
    /// among others. The rows give them in this order.
    /// </param>
    public IReadOnlyList<SideRow> Table(string path, Problem problem, params SideColumn[] wanted)
    {
        var layout = Layout(path, problem, wanted);
        var table = ReadBeside(path, (stream, own) => TableFile.Load(stream, own with { IsData = layout.IsData }));
        int[] places = table.Rows.Count > 0
            ? layout.Find(table)
            : throw new BadInputException($"{NameOf(path)}: It has no rows of data.");
        return [.. table.Rows.Select(row => new SideRow(NameOf(path), row, places, Names))];
    }

    public ColoringProgram Program(string path) => Read(path, stream => ProgramFile.Read(stream, NameOf(path)));

    public void Warn(string path, string warning) => _warnings.Add($"{NameOf(path)}: {warning}");

    /// <summary>Warns that a file may mean another problem, which is also to be said beside the verdict.</summary>
    public void Doubt(string path, string doubt)
    {
        Warn(path, doubt);
        _doubts.Add(_warnings[^1]);
    }

    /// <summary>Hands the doubts so far to the document that they qualify.</summary>
    public GraphDocument WithDoubts(GraphDocument document)
    {
        document = document.WithDoubts(_doubts);
        _doubts.Clear();
        return document;
    }

    public void WarnOfUnusedLists(string path, GraphDocument document)
    {
        if (document.AllowedColors.Count > 0)
        {
            Warn(path, "Its f lines limit the colours of nodes, and this command does not keep to them.");
        }
    }

    /// <summary>Warnings wait until the input is accepted, so that a refusal stays one line.</summary>
    public void ShowWarnings() => _warnings.ForEach(terminal.Warn);

    private GraphInspection Inspect(string path, GraphReadOptions own) =>
        new(own, watched => WithDoubts(Load(path, sheet, watched, Maps.LoaderOf(path))));

    // An inspection tries several readings, so only a file that is in doubt pays for one.
    private GraphDocument LoadOrAsk(string path, GraphReadOptions own)
    {
        GraphDocument? document = null;
        if (ReadContext.Probe(() => (document = Load(path, sheet, own, Maps.LoaderOf(path))).Doubts is []))
        {
            return document!;
        }

        var chosen = ReadingPrompt.Ask(NameOf(path), Inspect(path, own), terminal);
        _warnings.Clear();
        _doubts.Clear();
        return Load(path, sheet, chosen?.Options ?? own, Maps.LoaderOf(path));
    }

    private void WarnOfStrangers(string path, Problem problem, IEnumerable<string> names)
    {
        if (names.Where(name => problem.Graph.IndexOf(name) < 0).ToArray() is [_, ..] strangers)
        {
            Warn(path, $"Not in the graph, and ignored: {Wording.Some(strangers)}.");
        }
    }

    private SideLayout Layout(string path, Problem problem, SideColumn[] wanted) => new(
        NameOf(path),
        wanted,
        isNode: name => problem.Graph.IndexOf(Names.Resolve(name, problem)) >= 0,
        doubt: text => Doubt(path, text));

    /// <summary>Reads a colouring, whose columns are found as a side table's are.</summary>
    private T ReadAnswer<T>(string path, Problem problem, Func<Stream, GraphReadOptions, T> load)
    {
        var layout = Layout(path, problem, [SideColumn.Node, SideColumn.Color]);
        return ReadBeside(path, (stream, own) => load(stream, own with { FindAnswerColumns = Find }));

        (int, int)? Find(TableDocument start)
        {
            try
            {
                return layout.Find(start) is [var node, var color] ? (node, color) : null;
            }
            catch (BadInputException unsettled)
            {
                // The library has a rule of its own for a colouring's columns, on which saved files may rely.
                _warnings.Add($"{unsettled.Message} Columns with other headings were taken in that order.");
                _doubts.Add(_warnings[^1]);
                return null;
            }
        }
    }

    /// <summary>Reads a file other than the graph's. Options such as <c>--header</c> do not apply to it.</summary>
    private T ReadBeside<T>(string path, Func<Stream, GraphReadOptions, T> load)
    {
        var own = options with { Format = null, Separator = null, HasHeader = null, Columns = null };
        try
        {
            return Load(path, wantedSheet: null, own, load);
        }
        catch (GraphFormatException exception)
        {
            throw new BadInputException(Wording.Of(Message.Of(exception), canSetLayout: false));
        }
    }

    private T Load<T>(string path, string? wantedSheet, GraphReadOptions own, Func<Stream, GraphReadOptions, T> load)
    {
        own = own with { OnWarning = warning => Warn(path, Wording.Of(warning)) };
        return Read(path, stream => Workbook.Recognizes(stream)
            ? OpenWorkbook(path, own).Read(stream, wantedSheet, load)
            : wantedSheet is null ? load(stream, own)
            : throw new BadInputException($"--sheet picks from a workbook, and {NameOf(path)} is none."));
    }

    private Workbook OpenWorkbook(string path, GraphReadOptions own) =>
        new(NameOf(path), own, warning => Warn(path, warning)) { Doubt = doubt => Doubt(path, doubt), Names = Names };

    private T Read<T>(string path, Func<Stream, T> read)
    {
        if (path == "-")
        {
            _inputIsTaken = _inputIsTaken ? throw new BadInputException("Only one file can be standard input.") : true;
            return read(terminal.Input);
        }

        if (!File.Exists(path))
        {
            throw new BadInputException(
                Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }

        // A spreadsheet that has the file open holds it for writing.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return read(stream);
    }
}

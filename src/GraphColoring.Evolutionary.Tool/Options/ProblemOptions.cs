using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The options that say what counts as a colouring, the same for finding one and for checking one.</summary>
internal sealed class ProblemOptions
{
    private readonly Option<int?> _colors = Values.Whole("--colors", "K", "Allow at most K colours.", 0);

    private readonly Option<string?> _fixed =
        Values.Path("--fixed", "Colours that nodes must have: rows of node,color, or a colouring in JSON.");

    private readonly Option<string?> _allowed =
        Values.Path("--allowed", "Colours that nodes must choose from: rows of node,color,color,...");

    private readonly Option<bool> _edges =
        Values.Flag("--edges", "Colour the edges, so that those that meet differ. An edge is named 'a -- b'.");

    private readonly Option<RepeatedEdges?> _repeatedEdges = Values.Choice<RepeatedEdges>(
        "--repeated-edges", "With --edges, whether an edge that is listed again needs another colour.");

    private readonly Option<bool> _distance2 =
        Values.Flag("--distance-2", "Nodes that are two steps apart must differ too.");

    private readonly Option<string?> _warmStart =
        Values.Path("--warm-start", "An earlier colouring to start from and repair, and to count moves from.");

    private readonly Option<bool> _demands = Values.Flag(
        "--demands", "A node needs as many colours as it weighs. A DIMACS loop's weight keeps them that far apart.");

    private readonly Option<bool> _widths = Values.Flag(
        "--widths", "A node covers as many consecutive colours as it weighs. --colors and --target mean the span.");

    private readonly OfficeOptions _office = new();
    private readonly WeightOptions _weights = new();
    private readonly RuleOptions _rules = new();
    private readonly CostOptions _costs = new();

    public IEnumerable<Option> All =>
    [
        _colors, _fixed, _allowed, _warmStart, _edges, _repeatedEdges, _distance2, _demands, _widths,
        .. _office.All, .. _weights.All, .. _rules.All, .. _costs.All,
    ];

    /// <summary>
    /// The files to protect. The warm start is not one, as improving it in place is its main use, unless it is one
    /// sheet of a workbook that may have others.
    /// </summary>
    public IEnumerable<string?> Paths(ParseResult line) =>
    [
        line.GetValue(_fixed), line.GetValue(_allowed), _weights.Path(line), _rules.Path(line), .. _costs.Paths(line),
        .. _office.Paths(line),
        line.GetValue(_warmStart) is { } start && SheetPath.Of(start).Sheet is not (null or Handout.ReadBack)
            ? start
            : null,
    ];

    /// <summary>The name of a cost's option that is given, if any.</summary>
    public string? FirstCost(ParseResult line) => line.FirstGiven(_costs.All);

    /// <summary>The name of a rule's or a cost's option that is given, if any.</summary>
    public string? FirstTerm(ParseResult line) =>
        line.FirstGiven([.. _rules.All, _demands, _widths, .. _office.All]) ?? FirstCost(line);

    public Problem Read(string path, ParseResult line, InputFiles files)
    {
        var sheets = OfficeOptions.Plan(path, line, files);
        Paths(line).OfType<string>().Select(SheetPath.Of).ToList().ForEach(files.Sheets.Reserve);
        var problem = AddTables(ReadFile(path, line, files), sheets, line, files);
        problem = AddTerms(AddConstraints(problem, line, files), line, files);
        sheets.DoubtUnused();
        if (_weights.KeepsNodeWeights(line) && Demands.SeemUnused(problem))
        {
            files.Doubt(
                path,
                "Its n lines and any loops were not used, so each node got one colour. If they give how many colours a "
                + $"node needs and how far apart, add {_demands.Name}.");
        }

        if (_weights.UsesEdgeWeights(problem, line) && problem.Document.UnusedNumbers is { } column)
        {
            files.Doubt(
                path,
                $"Each edge weighs 1, and the numbers in {column} were not used. If they are the weights, head them "
                + "'weight'. If not, add --unweighted.");
        }

        return problem with { Document = files.WithDoubts(problem.Document) };
    }

    /// <summary>Each table may use the names that those before it give.</summary>
    private Problem AddTables(Problem problem, OfficeSheets sheets, ParseResult line, InputFiles files)
    {
        var capped = line.GetValue(_colors) is not { } cap ? problem.Stated
            : problem.Stated.HasExtents ? problem.Stated with { MaxSpan = Math.Min(cap, problem.Stated.MaxSpan ?? cap) }
            : problem.Stated with { MaxColors = cap };
        problem = OfficeOptions.AddPalette(problem with { Stated = capped }, sheets, files);
        problem = problem with { Stated = _rules.AddCapacities(problem, line, files) };
        return OfficeOptions.AddRules(OfficeOptions.AddRooms(problem, sheets, files), sheets, files);
    }

    private Problem AddTerms(Problem problem, ParseResult line, InputFiles files)
    {
        if (problem.IsFromFile)
        {
            return problem with { Stated = _costs.AddMoves(problem.Stated, line) };
        }

        var rules = _rules.AddTo(problem, line);
        problem = problem with { Stated = _costs.AddTo(rules, problem, line, files) };
        return _weights.KeepEdgeWeights(problem, line);
    }

    private Problem ReadFile(string path, ParseResult line, InputFiles files)
    {
        bool ofEdges = line.GetValue(_edges);
        bool keepsLoops = line.GetValue(_demands) && !ofEdges;
        var repeats = line.GetValue(_repeatedEdges);
        var document = ofEdges || repeats is null
            ? files.GraphOrProblem(
                path, repeats ?? (ofEdges ? RepeatedEdges.Recognize : RepeatedEdges.Merge), keepsLoops)
            : throw new BadInputException("--repeated-edges needs --edges.");
        if (document.Problem is { } stated)
        {
            RefuseWhatTheFileStates(stated, line);
            return new Problem(InputFiles.NameOf(path), document) { Stated = stated };
        }

        if (line.GetValue(_distance2) && _rules.HessianTerm(line) is { Kind: var kind })
        {
            throw new BadInputException($"--{kind} cannot go with {_distance2.Name}, whose colourings keep it anyway.");
        }

        var problem = new Problem(InputFiles.NameOf(path), document, ofEdges, line.GetValue(_distance2));

        // A table of lifetimes has its sizes beside them.
        bool hasSizes = line.GetValue(_widths) && !ofEdges && document.Format == GraphFormat.Intervals && path != "-";
        problem = _weights.Apply(problem with { Map = files.Maps.Of(document) }, line, files, hasSizes ? path : null);
        if (problem.OfEdges)
        {
            files.WarnOfUnusedLists(path, document);
        }

        return (line.GetValue(_demands), line.GetValue(_widths)) switch
        {
            (true, true) => throw new BadInputException($"{_widths.Name} cannot go with {_demands.Name}."),
            (true, _) => Demands.AddTo(problem),
            (_, true) => Demands.AddWidthsTo(problem),
            _ => problem,
        };
    }

    private void RefuseWhatTheFileStates(ColoringProblem<string> stated, ParseResult line)
    {
        Option[] own = [_edges, _distance2, _demands, _widths, .. _office.AllButRules, .. _weights.All, .. _rules.All];
        if (line.FirstGiven([.. own, .. _costs.AllButMoves]) is { } given)
        {
            throw new BadInputException($"{given} cannot go with a problem file. State it in the file.");
        }

        if (line.GetValue(_colors) is not null && stated.MaxColors is not null)
        {
            throw new BadInputException($"{_colors.Name} cannot go with a problem file that has 'maxColors'.");
        }
    }

    private Problem AddConstraints(Problem problem, ParseResult line, InputFiles files)
    {
        Dictionary<string, IReadOnlyList<int>> allowed = problem.OfEdges ? [] : new(problem.Document.AllowedColors);
        if (line.GetValue(_allowed) is { } lists)
        {
            foreach (var (node, colors) in ColorLists.Read(lists, problem, files))
            {
                allowed[node] = allowed.TryGetValue(node, out var own) ? [.. own.Intersect(colors)] : colors;
            }
        }

        string? start = line.GetValue(_warmStart);
        bool asPlacements = problem.Stated.IsExtended;
        return problem with
        {
            Stated = problem.Stated with
            {
                AllowedColors = allowed.Count > 0 ? allowed : null,
                FixedColors = line.GetValue(_fixed) is { } pins ? ReadFixed(pins, problem, files) : null,
                WarmStart = start is not null && !asPlacements ? files.Colors(start, problem) : null,
                WarmPlacements = start is not null && asPlacements ? files.WarmPlacements(start, problem) : null,
            },
        };
    }

    private Dictionary<string, int> ReadFixed(string path, Problem problem, InputFiles files)
    {
        var pins = files.Colors(path, problem, isStrict: true);
        return pins.Keys.FirstOrDefault(node => problem.Stated.Demands?.ContainsKey(node) == true) is { } several
            ? throw new BadInputException(
                $"{_fixed.Name} gives a node one colour, but '{several}' needs several. List them in {_allowed.Name}.")
            : pins;
    }
}

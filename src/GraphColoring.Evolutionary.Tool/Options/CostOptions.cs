using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The command line's form of the costs of a <see cref="ColoringProblem{TNode}"/>.</summary>
internal sealed class CostOptions
{
    // The parser would give an option of an array type an empty one where it is absent.
    private readonly Option<string?> _spread = Values.Parsed(
        "--spread",
        "A,B,...",
        "Cost: an edge's weight times A if its colours are 1 apart, B if 2 apart, and so on.",
        "numbers from 0, such as 16,8,4,2,1",
        text => Numbers(text).All(cost => cost >= 0) ? text : null);

    private readonly Option<string?> _pairCosts = Values.Path(
        "--pair-costs",
        "Cost: an edge's weight times that of its colours, in rows of color,color,cost. 'inf' means never.");

    private readonly Option<double?> _clashCost =
        Values.Amount("--clash-cost", "Cost: neighbours may share a colour, at X times their edge's weight.");

    private readonly Option<double?> _dropCost =
        Values.Amount("--drop-cost", "Cost: a node may go uncoloured, at X times its weight.");

    private readonly Option<string?> _preferences = Values.Path(
        "--preferences", "Cost: rows of node,color,cost. A negative cost is a reward, and 'inf' means never.");

    private readonly Option<double?> _moveCost =
        Values.Amount("--move-cost", "Cost: X for each node that leaves its colour in --warm-start.");

    private readonly Option<bool> _evenLoad =
        Values.Flag("--even-load", "Cost: the squared differences of the classes' node weights from their mean.");

    private readonly Option<bool> _heaviest =
        Values.Flag("--heaviest", "Cost: the weight of each class's heaviest node. It needs no --colors.");

    public IEnumerable<Option> All =>
        [_spread, _pairCosts, _clashCost, _dropCost, _preferences, _moveCost, _evenLoad, _heaviest];

    public IEnumerable<Option> AllButMoves => All.Where(option => option != _moveCost);

    public IEnumerable<string?> Paths(ParseResult line) => [line.GetValue(_pairCosts), line.GetValue(_preferences)];

    public ColoringProblem<string> AddTo(
        ColoringProblem<string> terms, Problem problem, ParseResult line, InputFiles files)
    {
        terms = line.GetValue(_heaviest) ? terms with { Terms = [.. terms.Terms ?? [], Term.Heaviest()] } : terms;
        if (line.FirstGiven(All.Where(option => option != _heaviest)) is not { } given)
        {
            return terms;
        }

        int colorCount = terms.Palette?.Count ?? terms.MaxColors
            ?? throw new BadInputException($"{given} needs --colors or --palette, as all costs but --heaviest do.");
        double? moveCost = MoveCost(terms, line);
        var tables = new CostTables(problem, colorCount, files);
        return terms with
        {
            Spread = line.GetValue(_spread) is { } spread ? Numbers(spread) : null,
            PairCost = line.GetValue(_pairCosts) is { } pairs ? tables.PairCosts(pairs) : null,
            ClashCost = line.GetValue(_clashCost),
            DropCost = line.GetValue(_dropCost),
            PreferenceCost = line.GetValue(_preferences) is { } preferences ? tables.Preferences(preferences) : null,
            MoveCost = moveCost,
            UnevenLoadCost = line.GetValue(_evenLoad) ? 1 : null,
        };
    }

    /// <summary>Adds the one cost that belongs to a run, and not to a problem file.</summary>
    public ColoringProblem<string> AddMoves(ColoringProblem<string> stated, ParseResult line) =>
        MoveCost(stated, line) is not { } cost ? stated
        : stated is { Palette: not null, Seek: null } ? stated with { MoveCost = cost }
        : throw new BadInputException($"{_moveCost.Name} needs a problem file that has 'colors' and no 'seek'.");

    private static double[] Numbers(string text) => Array.ConvertAll(text.Split(','), Values.Number);

    private double? MoveCost(ColoringProblem<string> terms, ParseResult line) =>
        line.GetValue(_moveCost) is not null && terms is { WarmStart: null, WarmPlacements: null }
            ? throw new BadInputException($"{_moveCost.Name} needs --warm-start, the colouring to count moves from.")
            : line.GetValue(_moveCost);
}

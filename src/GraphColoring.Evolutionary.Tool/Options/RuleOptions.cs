using System.CommandLine;
using System.Globalization;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The command line's form of the hard rules of a <see cref="ColoringProblem{TNode}"/>.</summary>
internal sealed class RuleOptions
{
    private readonly Option<string?> _capacity = Values.Parsed(
        "--capacity",
        "N|FILE",
        "The most that a class's node weights may sum to: one number, or rows of color,capacity.",
        "a number from 0 or a file's name",
        text => (IsNumber(text) ? Values.Number(text) >= 0 : !string.IsNullOrWhiteSpace(text)) ? text : null);

    private readonly Option<bool> _equitable = Values.Flag("--equitable", "Class sizes must differ by at most one.");

    private readonly Option<bool> _separations = Values.Flag(
        "--separations", "An edge's colours must differ by its weight or more. --colors and --target mean the span.");

    private readonly Option<bool> _star = Values.Flag(
        "--star", "Every path of four nodes needs three colours, to read a sparse Hessian off its products.");

    private readonly Option<bool> _acyclic = Values.Flag(
        "--acyclic", "Every cycle needs three colours, to recover a sparse Hessian by substitution.");

    public IEnumerable<Option> All => [_capacity, _equitable, _separations, _star, _acyclic];

    public string? Path(ParseResult line) => line.GetValue(_capacity) is { } text && !IsNumber(text) ? text : null;

    /// <summary>This comes before all that names a colour, as a table of capacities may be the palette.</summary>
    public ColoringProblem<string> AddCapacities(Problem problem, ParseResult line, InputFiles files)
    {
        if (line.GetValue(_capacity) is not { } text || !IsNumber(text))
        {
            return Path(line) is { } path ? CapacityTable.AddTo(problem, path, files) : problem.Stated;
        }

        // In the library, a colour's own capacity would replace the common one, and here both are to hold.
        double most = Values.Number(text);
        return problem.Stated with
        {
            Capacity = most,
            Palette = problem.Stated.Palette
                ?.Select(color => color.Capacity > most ? color with { Capacity = most } : color).ToArray(),
        };
    }

    public ColoringProblem<string> AddTo(Problem problem, ParseResult line) => problem.Stated with
    {
        Equitable = line.GetValue(_equitable),
        Separations = line.GetValue(_separations),
        Terms = HessianTerm(line) is { } term ? [.. problem.Stated.Terms ?? [], term] : problem.Stated.Terms,
    };

    /// <summary>A star colouring is acyclic too, so with both options it is all that is asked for.</summary>
    public Term? HessianTerm(ParseResult line) =>
        line.GetValue(_star) ? Term.Star() : line.GetValue(_acyclic) ? Term.Acyclic() : null;

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}

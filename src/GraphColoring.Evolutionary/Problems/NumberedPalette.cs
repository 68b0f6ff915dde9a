namespace GraphColoring.Evolutionary;

/// <summary>
/// A checked palette, by rising number, with its blocks numbered in the order in which they first appear.
/// </summary>
internal sealed class NumberedPalette
{
    private const string Parameter = nameof(ColoringProblem<>.Palette);

    private readonly Dictionary<string, int> _numberOfName = [];

    public NumberedPalette(IReadOnlyList<PaletteColor> palette)
    {
        Colors = [.. palette.Select((color, place) => color with { Number = color.Number ?? place }).OrderBy(
            color => color.Number)];
        Numbers = Array.ConvertAll(Colors, color => color.Number!.Value);
        foreach (var (index, color) in Colors.Index())
        {
            ProblemChecks.CheckColor(Numbers[index], "the palette", Parameter);
            ProblemChecks.Check(color.Capacity, $"The capacity of colour {Numbers[index]}", Parameter);
            string? twice = index > 0 && Numbers[index - 1] == Numbers[index] ? $"the number {Numbers[index]}"
                : color.Name is { } name && !_numberOfName.TryAdd(name, Numbers[index]) ? $"the name '{name}'"
                : null;
            _ = twice is null ? 0 : throw ProblemChecks.Refusal($"Two colours have {twice}.", Parameter);
        }

        var blocks = Colors.Index().GroupBy(color => color.Item.Block, color => color.Index).ToArray();
        BlockNames = Array.ConvertAll(blocks, block => block.Key);
        BlockSizes = Array.ConvertAll(blocks, block => block.Count());
        Seats = new (int, int)[Colors.Length];
        foreach (var (block, members) in blocks.Index())
        {
            members.Index().ToList().ForEach(member => Seats[member.Item] = (block, member.Index));
        }

        IsCounting = Numbers is [] || Numbers[^1] == Numbers.Length - 1;
    }

    public PaletteColor[] Colors { get; }

    public int[] Numbers { get; }

    public string?[] BlockNames { get; }

    public int[] BlockSizes { get; }

    /// <summary>Whether its numbers are 0, 1, 2 and so on.</summary>
    public bool IsCounting { get; }

    private (int Block, int Place)[] Seats { get; }

    private int[] EndsOfRuns => field ??= FindEndsOfRuns();

    public static NumberedPalette Counting(int count) => new([.. Enumerable.Repeat(new PaletteColor(), count)]);

    /// <summary>A colour's place among the <see cref="Numbers"/>; -1 if the palette lacks it.</summary>
    public int IndexOf(int number) =>
        IsCounting ? (number < Numbers.Length ? number : -1) : Math.Max(-1, Numbers.BinarySearch(number));

    /// <summary>A colour's block and its place there; both -1 if the palette lacks it.</summary>
    public (int Block, int Place) SeatOf(int number) => IndexOf(number) is >= 0 and var index ? Seats[index] : (-1, -1);

    public int? NumberOf(string name) => _numberOfName.TryGetValue(name, out int number) ? number : null;

    /// <summary>The first number from a colour up that is not in its block; null if the palette lacks it.</summary>
    public int? EndOfRun(int number) => IndexOf(number) is >= 0 and var index ? EndsOfRuns[index] : null;

    private int[] FindEndsOfRuns()
    {
        int[] ends = new int[Numbers.Length];
        for (int index = ends.Length - 1; index >= 0; index--)
        {
            bool goesOn = SeatOf(Numbers[index] + 1).Block == Seats[index].Block;
            ends[index] = goesOn ? ends[index + 1] : Numbers[index] + 1;
        }

        return ends;
    }
}

namespace GraphColoring.Evolutionary;

/// <summary>All that a problem's terms speak of, in numbers: its slots, its palette and its rooms.</summary>
/// <remarks>
/// A value is a colour's number, a block's index or a room's index, as a term's <see cref="By"/> says.
/// </remarks>
internal sealed class Ground
{
    private readonly HashSet<int>?[] _openColors;
    private readonly Dictionary<string, int> _roomOfName = [];

    /// <param name="slots">The slots.</param>
    /// <param name="palette">The colours that exist; null if all do.</param>
    /// <param name="rooms">The rooms, if there are any.</param>
    public Ground(Slots slots, NumberedPalette? palette, IReadOnlyList<Room>? rooms)
    {
        const string Parameter = nameof(ColoringProblem<>.Rooms);
        (Slots, Palette, Rooms) = (slots, palette, [.. rooms ?? []]);
        foreach (var (index, room) in Rooms.Index())
        {
            ArgumentNullException.ThrowIfNull(room?.Name, Parameter);
            ProblemChecks.Check(room.Capacity, $"The capacity of room '{room.Name}'", Parameter);
            _ = _roomOfName.TryAdd(room.Name, index)
                ? 0
                : throw ProblemChecks.Refusal($"Two rooms are named '{room.Name}'.", Parameter);
        }

        _openColors =
            Array.ConvertAll(Rooms, room => room.Colors?.Select(color => ValueOf(color, By.Color)).ToHashSet());
    }

    public Slots Slots { get; }

    public NumberedPalette? Palette { get; }

    public Room[] Rooms { get; }

    /// <summary>The widths and alignments; null if all are 1.</summary>
    public Extents? Extents { get; init; }

    public bool HasRooms => Rooms is not [];

    public bool HasClosedRooms => _openColors.Any(colors => colors is not null);

    /// <summary>An answer is each slot's colour, and then, if there are rooms, each slot's room.</summary>
    public int AnswerLength => Slots.Count * (HasRooms ? 2 : 1);

    public int WidthOf(int slot) => Extents?.Widths[slot] ?? 1;

    /// <summary>
    /// The first number after a colour that is no colour of its block. A wide node must end before it.
    /// </summary>
    public long EndOfRun(int color) => Palette?.EndOfRun(color) ?? ShapeModel.HighestColor + 1;

    public bool IsOpen(int room, int color) => (uint)room < Rooms.Length && _openColors[room]?.Contains(color) != false;

    public int ValueOf(By by, int color, int room) =>
        by == By.Color ? color : by == By.Room ? room : Palette!.SeatOf(color).Block;

    /// <summary>All values of a kind; null for colours without a palette.</summary>
    public IEnumerable<int>? Values(By by) => by switch
    {
        By.Color => Palette?.Numbers,
        By.Block => Enumerable.Range(0, Palette!.BlockSizes.Length),
        _ => Enumerable.Range(0, Rooms.Length),
    };

    /// <exception cref="ArgumentException">There is no such colour, block or room.</exception>
    public int ValueOf(Label label, By by)
    {
        int? value = (by, label.Name) switch
        {
            (By.Color, null) => Palette?.IndexOf(label.Number) is < 0 || (uint)label.Number > ShapeModel.HighestColor
                ? null
                : label.Number,
            (_, null) => null,
            (By.Color, var name) => Palette?.NumberOf(name),
            (By.Block, var name) => Array.IndexOf(Palette!.BlockNames, name) is >= 0 and var block ? block : null,
            (_, var name) => _roomOfName.TryGetValue(name, out int room) ? room : null,
        };
        return value ?? throw new ArgumentException($"There is no {Noun(by)} '{label}'.");
    }

    /// <summary>A value for a sentence, such as "colour 3" or "room 'Hall'".</summary>
    public string Show(By by, int value)
    {
        string? name = value < 0 ? null : by switch
        {
            By.Color => Palette?.Colors.ElementAtOrDefault(Palette.IndexOf(value))?.Name,
            By.Block => Palette!.BlockNames[value],
            _ => Rooms.ElementAtOrDefault(value)?.Name,
        };
        return name is null ? FormattableString.Invariant($"{Noun(by)} {value}") : $"{Noun(by)} '{name}'";
    }

    public Placement<TNode> PlacementOf<TNode>(TNode node, int color, int room)
        where TNode : notnull
    {
        var known = Palette?.IndexOf(color) is >= 0 and var index ? Palette.Colors[index] : null;
        return new(node, color, room < 0 ? null : Rooms[room].Name) { ColorName = known?.Name, Block = known?.Block };
    }

    public static string Noun(By by) => by == By.Color ? "colour" : by == By.Block ? "block" : "room";
}

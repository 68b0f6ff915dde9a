namespace GraphColoring.Evolutionary;

/// <summary>A problem as searches and bounds see it: one part for each <see cref="Shape"/>, and no terms.</summary>
internal sealed record ShapeModel
{
    /// <summary>Colours are 32-bit numbers, and a search adds a separation or two to one.</summary>
    public const int HighestColor = 1_000_000_000;

    /// <summary>The annealing's table of colours by colours then takes 128 MB.</summary>
    public const int MostColorsWithCosts = 4096;

    /// <summary>The most nodes times colours with costs, whose table then takes 400 MB.</summary>
    public const long MostChoices = 50_000_000;

    // Under these alone, two colours that no list or capacity names can trade all their nodes.
    private const Shape AlikeForAllColors =
        Shape.Lists | Shape.Drops | Shape.Clashes | Shape.Capacities | Shape.EqualSizes | Shape.LoadVariance;

    public required Ground Ground { get; init; }

    /// <summary>
    /// Its nodes are the slots. It has the user's edges, and one for each other pair that must keep apart.
    /// </summary>
    public required Graph Graph { get; init; }

    /// <summary>A size that is good enough to end the run; null if the run is to go on for the least.</summary>
    public int? Target { get; init; }

    /// <summary>Whether the user gave no palette, so that with costs it is the numbers below the cap.</summary>
    public bool IsPaletteImplied { get; init; }

    /// <summary>The most colours, or with separations the widest span.</summary>
    public int? MaxColors { get; init; }

    /// <summary>
    /// With costs, the colours are the places in the palette, below this. Without, it is null and any number will do.
    /// </summary>
    public int? PaletteSize { get; init; }

    /// <summary>
    /// Where colours beyond the palette would ease the rules, the most that a proof within it can show to be needed.
    /// </summary>
    public int? PaletteNeeded { get; init; }

    /// <summary>
    /// Whether an <see cref="OpenPalette"/> may be too small, so that what is shown within it proves nothing.
    /// </summary>
    public bool MayLackColors { get; init; }

    public int[]? WarmStart { get; init; }

    /// <summary>All 1 unless a shape uses them.</summary>
    public required double[] NodeWeights { get; init; }

    /// <summary>Null if all are 1, or if no shape uses them.</summary>
    public double[]? ArcWeights { get; init; }

    /// <summary>Each node's colours in rising order, or null if it may have any. Nodes may share an array.</summary>
    public required int[]?[] Lists { get; init; }

    /// <summary>The price of dropping each node, which is infinite if it needs a colour; null if all do.</summary>
    public double[]? DropCosts { get; init; }

    /// <summary>The price of a node in a colour, or in <see cref="Placements.Dropped"/>.</summary>
    public Func<int, int, double>? NodeCosts { get; init; }

    /// <summary>The price of a clash on an edge of weight 1; infinite if neighbours must differ.</summary>
    public double ClashCost { get; init; }

    /// <summary>The price of an edge of weight 1, given its lower and its higher colour.</summary>
    public Func<int, int, double>? PairCosts { get; init; }

    /// <summary>For each colour, whether a neighbour may not have each colour.</summary>
    public bool[][]? PairBans { get; init; }

    /// <summary>For each arc, the least distance between its ends' colours.</summary>
    public int[]? Separations { get; init; }

    public Capacities? Capacities { get; init; }

    public bool IsEquitable { get; init; }

    public double LoadVarianceCost { get; init; }

    public GeneralShape[] General
    {
        get;
        init
        {
            field = value;
            NamedColors = null!;
            GeneralKinds = value.Aggregate(Shape.None, (all, shape) => all | shape.Kind);
            GeneralReach = value.Any(shape => shape.Reach is null) ? null : value.Max(shape => shape.Reach) ?? 0;
            GeneralSize = value.Sum(shape => shape.Size);
        }
    } = [];

    /// <summary>The widest <see cref="GeneralShape.Reach"/>; null if a shape promises none.</summary>
    public int? GeneralReach { get; private init; } = 0;

    /// <summary>The sum of each <see cref="GeneralShape.Size"/>.</summary>
    public long GeneralSize { get; private init; }

    /// <summary>What is known of its prices as a whole; null without costs.</summary>
    public PriceRange? Prices { get; init; }

    /// <summary>Counts an answer by the terms. It is set in checking mode alone: see <see cref="MoveCheck"/>.</summary>
    public Func<int[], Recount>? Recounter { get; init; }

    public Shape Shapes =>
        (DistinctLists is [] ? 0 : Shape.Lists)
        | (AllowsDrops ? Shape.Drops : 0)
        | (NodeCosts is null ? 0 : Shape.NodeCosts)
        | (ForbidsClashes ? 0 : Shape.Clashes)
        | (PairCosts is null ? 0 : Shape.PairCosts)
        | (Prices is { HasPairRewards: true } ? Shape.PairRewards : 0)
        | (PairBans is null ? 0 : Shape.PairBans)
        | (Separations is null ? 0 : Shape.Separations)
        | (HasWidths ? Shape.Widths : 0)
        | (Capacities is null ? 0 : Shape.Capacities)
        | (IsEquitable ? Shape.EqualSizes : 0)
        | (LoadVarianceCost > 0 ? Shape.LoadVariance : 0)
        | GeneralKinds;

    /// <summary>Whether its colours are not the user's numbers.</summary>
    public bool HasOwnNumbers => HasCosts && Ground.Palette is { IsCounting: false };

    public int NodeCount => Graph.NodeCount;

    public bool HasCosts => PaletteSize is not null;

    public bool HasWidths => Ground.Extents is not null;

    /// <summary>Whether the cap and the bound are of the span, and not of the colours.</summary>
    public bool MeasuresSpan => Separations is not null || HasWidths;

    public Objective Objective => HasCosts ? Objective.Cost : MeasuresSpan ? Objective.Span : Objective.Colors;

    public bool ForbidsClashes => double.IsPositiveInfinity(ClashCost);

    public bool AllowsDrops => DropCosts is not null;

    /// <summary>Whether the ends of some edges must be apart.</summary>
    public bool HasEdgeRules => ForbidsClashes || Separations is not null;

    /// <summary>Whether a class costs as much as its heaviest slot, so that good starts go by falling weight.</summary>
    public bool PaysForHeaviest => General.Any(shape => shape is HeaviestShape);

    /// <summary>Whether a class can be full.</summary>
    public bool HasClassRules => IsEquitable || Capacities is not null;

    /// <summary>The colours that a list, a capacity or a general shape singles out, in rising order.</summary>
    public int[] NamedColors
    {
        get => field ??=
            [.. DistinctLists.SelectMany(list => list).Concat(Capacities?.NamedColors ?? [])
                .Concat(General.SelectMany(shape => shape.NamedColors)).Distinct().Order()];
        private init;
    }

    public int WidestSeparation => field > 0 ? field : field = Separations?.Append(1).Max() ?? 1;

    /// <summary>Whether every node has a list, as under a palette, so that only named colours can be used.</summary>
    public bool HasOnlyNamedColors => !Lists.Contains(null);

    /// <summary>
    /// A span that holds some answer if there is any: above the named colours, a wider gap can be narrowed to the
    /// distance beyond which no rule tells colours apart. Null if a shape promises no such distance.
    /// </summary>
    public long? SpanForAnyAnswer => NamedColors.LastOrDefault() + 1L
        + (HasOnlyNamedColors ? 0 : GeneralReach is { } reach ? (long)NodeCount * Math.Max(
            reach, WidestSeparation) : null);

    public int NarrowestSeparation => field > 0 ? field : field = Math.Max(1, Separations?.DefaultIfEmpty().Min() ?? 1);

    public int[][] DistinctLists { get => field ??= [.. Lists.OfType<int[]>().Distinct()]; private init; }

    private Shape GeneralKinds { get; init; }

    /// <summary>The user's number for a colour, or for a drop. A guess beyond the palette stays beyond it.</summary>
    public int NumberOf(int color) => color < 0 || !HasOwnNumbers ? color
        : Ground.Palette!.Numbers is var numbers && color < numbers.Length ? numbers[color]
        : numbers[^1] + color;

    /// <summary>The reverse of <see cref="NumberOf"/>. A number that the palette lacks gives a drop.</summary>
    public int ColorOf(int number) => HasOwnNumbers ? Ground.Palette!.IndexOf(number) : number;

    /// <summary>
    /// Whether some stored numbers can be counted as an answer: colours or drops, and then any rooms.
    /// </summary>
    public bool IsWellFormed(int[] answer) => answer.Length == Ground.AnswerLength
        && !answer.AsSpan(0, NodeCount).ContainsAnyExceptInRange(Placements.Dropped, PaletteSize - 1 ?? int.MaxValue)
        && !answer.AsSpan(NodeCount).ContainsAnyExceptInRange(-1, Ground.Rooms.Length - 1);

    /// <summary>Whether it has no shape but these.</summary>
    public bool HasOnly(Shape handled) => (Shapes & ~handled) == 0;

    /// <summary>The same with other lists. It forgets what it has worked out from the old ones.</summary>
    public ShapeModel WithLists(int[]?[] lists) =>
        this with { Lists = lists, DistinctLists = null!, NamedColors = null! };

    public double ArcWeight(int arc) => ArcWeights?[arc] ?? 1;

    /// <summary>The least distance between the colours of an arc's ends.</summary>
    public int Separation(int arc) => Separations?[arc] ?? (ForbidsClashes ? 1 : 0);

    public double CapacityOf(int color) => Capacities?.LimitOf(color) ?? double.PositiveInfinity;

    public bool MayDrop(int node) => DropCosts?[node] < double.PositiveInfinity;

    /// <summary>Whether a node may have a colour, were it alone.</summary>
    public bool Allows(int node, int color) =>
        (Lists[node] is not { } list || list.BinarySearch(color) >= 0) && NodeWeights[node] <= CapacityOf(color);

    /// <summary>Whether a colour is one of many that any answer may exchange for one another.</summary>
    public bool IsAnonymous(int color) =>
        HasOnly(AlikeForAllColors | Shape.General) && GeneralReach == 0 && NamedColors.BinarySearch(color) < 0;

    /// <summary>What a node costs in a colour or dropped, whatever the others have; infinite if it may not.</summary>
    public double NodeCost(int node, int color) => (color < 0 ? MayDrop(node) : Allows(node, color))
        ? (color < 0 ? DropCosts![node] : 0) + (NodeCosts?.Invoke(node, color) ?? 0)
        : double.PositiveInfinity;

    /// <summary>
    /// What an edge of weight 1 costs between two colours, as a finite number: 0 where they are banned.
    /// </summary>
    public double PairCost(int first, int second) => PairBans?[first][second] == true
        ? 0
        : (PairCosts?.Invoke(Math.Min(first, second), Math.Max(first, second)) ?? 0)
            + (first == second && !ForbidsClashes ? ClashCost : 0);
}

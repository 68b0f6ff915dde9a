namespace GraphColoring.Evolutionary;

/// <summary>
/// A shape that any rule or cost of its form can take. Its functions take colours by the user's numbers.
/// </summary>
internal abstract record GeneralShape
{
    public abstract Shape Kind { get; }

    /// <summary>About how many numbers a search keeps or reads for it.</summary>
    public abstract long Size { get; }

    /// <summary>The prices of its rows. An infinite one marks a rule.</summary>
    public abstract IEnumerable<double> Rates { get; }

    /// <summary>
    /// How it sees colours: 0 if it only asks whether they are equal, or else the distance beyond which all are alike
    /// to it. By default it promises neither, and may tell any colour from any other.
    /// </summary>
    public virtual int? Reach { get; init; }

    /// <summary>The colours that it singles out, of which its <see cref="Reach"/> promises nothing.</summary>
    public int[] NamedColors { get; init; } = [];

    /// <summary>A cost that it is never below.</summary>
    public virtual double Least => 0;

    /// <summary>Whether it only counts whole numbers, so that its cost is a sum of its rates.</summary>
    public virtual bool CountsWholeNumbers => false;
}

/// <summary>Pairs of slots, each with its own range or function.</summary>
internal sealed record PairShape(PairRow[] Rows) : GeneralShape
{
    public override Shape Kind => Shape.Pairs;

    public override long Size => 4L * Rows.Length;

    public override IEnumerable<double> Rates => Rows.Select(row => row.Rate);

    public override int? Reach => Rows.Any(row => row.Reach is null) ? null : Rows.Max(row => row.Reach);

    public override bool CountsWholeNumbers => Rows.All(row => row.Function is null);

    /// <summary>The shape with only some of its rows; null if none is left.</summary>
    public PairShape? Where(Predicate<PairRow> keeps) =>
        Array.FindAll(Rows, keeps) is [_, ..] kept ? this with { Rows = kept } : null;
}

/// <summary>Sets of slots that are measured alike. Each row's weight is its rate.</summary>
/// <param name="Form">How they are measured.</param>
/// <param name="Rows">The sets.</param>
/// <param name="ValueCount">About how many counters each set has.</param>
internal sealed record SetShape(SetForm Form, SetRow[] Rows, int ValueCount) : GeneralShape
{
    public override Shape Kind => Form is PatternForm ? Shape.Patterns : Shape.Counters;

    public override long Size => Rows.Sum(row => (4L * row.Slots.Length) + (ValueCount / 4));

    public override IEnumerable<double> Rates => Rows.Select(row => row.Weight);

    public override int? Reach => Form is CountForm { By: By.Room } or DistinctForm { By: not By.Block }
        or CountForm { By: By.Color, Windows: null } ? 0 : null;

    public override bool CountsWholeNumbers => Form is CountForm { IsWeighted: false } or DistinctForm
        && Rows.All(row => double.IsInteger(row.Min) && (double.IsInteger(row.Max) || double.IsInfinity(row.Max)));

    /// <inheritdoc cref="PairShape.Where"/>
    public SetShape? Where(Predicate<SetRow> keeps) =>
        Array.FindAll(Rows, keeps) is [_, ..] kept ? this with { Rows = kept } : null;
}

/// <summary>A shape with one price for all that it counts in the classes, or in each room in each colour.</summary>
internal abstract record CellShape(double Rate) : GeneralShape
{
    public override Shape Kind => Shape.Cells;

    public override long Size => 0;

    public override IEnumerable<double> Rates => [Rate];
}

/// <summary>The weight beyond a capacity, which is given a colour and a room, in each class or in each room.</summary>
internal sealed record SeatsShape(Func<int, int, double> CapacityOf, bool IsOfRooms, double Rate) : CellShape(Rate);

/// <summary>The counted slots that share their room and colour with any other.</summary>
internal sealed record AloneShape(bool[] IsCounted, double Rate) : CellShape(Rate)
{
    public override int? Reach => 0;

    public override bool CountsWholeNumbers => true;
}

/// <summary>The different tags beyond the first in each room and colour. A slot without one has -1.</summary>
internal sealed record MixedShape(int[] Tags, double Rate) : CellShape(Rate)
{
    public override int? Reach => 0;

    public override bool CountsWholeNumbers => true;
}

/// <summary>An amount from 0 up, given a search's colours in rising order, and the size and the load of each.</summary>
internal sealed record ClassFunction(Func<int[], int[], double[], double> AmountOf, double Rate) : CellShape(Rate);

/// <summary>For each slot, the price of each room. An infinite one forbids it.</summary>
internal sealed record RoomShape(double[][] Prices, bool[] MayDrop) : GeneralShape
{
    public override Shape Kind => Shape.Rooms;

    public override long Size => Prices.Length;

    public override IEnumerable<double> Rates => Prices.Distinct().SelectMany(prices => prices);

    public override double Least => Enumerable.Range(0, Prices.Length).Sum(LeastOf);

    public override bool CountsWholeNumbers => true;

    public double LeastOf(int slot) =>
        Prices[slot].Min() is var least && double.IsFinite(least) ? (MayDrop[slot] ? Math.Min(least, 0) : least) : 0;
}

namespace GraphColoring.Evolutionary;

/// <summary>Asks a problem's terms what moving one slot of a <see cref="Draft"/> would do.</summary>
internal sealed class MovePricer
{
    // Without a palette, the unused colours below the highest are tried too, unless there are more than this.
    private const int MostColorsToFill = 4096;

    private readonly ShapeModel _model;
    private readonly NumberedTerm[] _ofCells;
    private readonly NumberedTerm[] _ofRooms;
    private readonly int[] _roomsBySize;

    /// <param name="problem">The problem.</param>
    /// <param name="answer">An answer in the user's numbers, which it copies.</param>
    public MovePricer(NumberedProblem problem, int[] answer)
    {
        _model = problem.Model;
        Draft = new Draft(_model.Ground, answer);
        Terms = problem.CapTerm() is { } cap ? [.. problem.Terms, cap] : [.. problem.Terms];
        _ofCells = Array.FindAll(Terms, term => term.Reads == Reads.Cells);
        _ofRooms = Array.FindAll(Terms, term => term.Reads != Reads.Colors);
        var rooms = _model.Ground.Rooms;
        _roomsBySize = [.. Enumerable.Range(0, rooms.Length).OrderBy(room => rooms[room].Capacity ?? double.MaxValue)];
    }

    public Draft Draft { get; }

    /// <summary>The problem's terms, and then its cap.</summary>
    public NumberedTerm[] Terms { get; }

    /// <summary>The palette's colours. Without one, those in use, the slot's own list, and a new one.</summary>
    public int[] ColorsFor(int slot)
    {
        if (_model.Ground is { Extents: { } extents, Palette: null or { Numbers.Length: > MostColorsToFill } })
        {
            return OffsetsBesideNeighbors(slot, extents);
        }

        if (_model.Ground.Palette is { } palette)
        {
            return palette.Numbers;
        }

        long next = Draft.Classes.Keys.Append(-1).Max() + 1L;
        long end = _model is { HasCosts: false, MaxColors: { } most }
            ? Math.Max(next, Math.Min(most, MostColorsToFill))
            : next + 1;
        var unused = _model.HasOnlyNamedColors ? _model.NamedColors
            : Enumerable.Range(0, end <= MostColorsToFill ? (int)end : 0);
        return [.. unused.Union(Draft.Classes.Keys).Union(_model.Lists[slot] ?? []).Order()];
    }

    /// <summary>The same, and a drop if the slot may be dropped.</summary>
    public int[] ChoicesFor(int slot) =>
        _model.MayDrop(slot) ? [.. ColorsFor(slot), Placements.Dropped] : ColorsFor(slot);

    /// <summary>A slot's move to each of some colours, in the room that is first by an order.</summary>
    public PricedMove[] Price(int slot, int[] colors, Comparer<Score> orderOfRooms)
    {
        var present = CountAround(slot);
        return Array.ConvertAll(colors, color => Price(
            slot, new(color, color == Placements.Dropped ? -1 : BestRoom(slot, color, orderOfRooms)), present));
    }

    public PricedMove Price(int slot, Cell to) => Price(slot, to, CountAround(slot));

    /// <summary>Among wide nodes, all that matters happens at the bottom, at the top and beside a neighbour.</summary>
    private int[] OffsetsBesideNeighbors(int slot, Extents extents)
    {
        int[] neighbors = [.. Draft.Graph.Neighbors(slot).ToArray().Where(other => Draft.Colors[other] >= 0)];
        var over = neighbors.Select(Draft.EndOf).Append(0).Append(Draft.End).Select(end => extents.AlignUp(slot, end));
        var under = neighbors.Select(other => Draft.Colors[other] - extents.Widths[slot]).Where(offset => offset >= 0)
            .Select(offset => extents.AlignDown(slot, offset));
        int[] listed = _model.Lists[slot] is { Length: <= MostColorsToFill } list ? list : [];
        return [.. over.Concat(under).Where(offset => offset <= ShapeModel.HighestColor).Select(offset => (int)offset)
            .Union(listed).Order()];
    }

    private Tally[] CountAround(int slot)
    {
        Draft.LookAt(slot, Draft[slot], Draft[slot]);
        return Array.ConvertAll(Terms, term => Tally.Of(term, Draft));
    }

    private PricedMove Price(int slot, Cell to, Tally[] present)
    {
        var from = Draft[slot];
        Draft.LookAt(slot, from, to);
        var before = Array.ConvertAll(
            present, tally => tally.Term.Reads == Reads.Cells ? Tally.Of(tally.Term, Draft) : tally);
        Draft.Move(slot, to);
        var after = Array.ConvertAll(Terms, term => Tally.Of(term, Draft));
        Draft.Move(slot, from);
        return new(slot, to, before, after);
    }

    /// <summary>Of equal rooms it takes the slot's own, and else the smallest.</summary>
    private int BestRoom(int slot, int color, Comparer<Score> order)
    {
        if (_roomsBySize is [])
        {
            return -1;
        }

        // What the slot leaves behind is the same for all rooms, so only the one that it enters is looked at.
        var from = Draft[slot];
        Draft.Move(slot, new(color));
        var before = Array.ConvertAll(_roomsBySize, room =>
        {
            Draft.LookAt(slot, new(color, room), new(color, room));
            return ScoreOf(_ofCells);
        });
        (int Room, Score Score) best = (-1, default);
        for (int place = 0; place < _roomsBySize.Length; place++)
        {
            Cell to = new(color, _roomsBySize[place]);
            Draft.Move(slot, to);
            Draft.LookAt(slot, to, to);
            var score = ScoreOf(_ofRooms) - before[place];
            int rank = best.Room < 0 ? -1 : order.Compare(score, best.Score);
            best = rank < 0 || (rank == 0 && to.Room == from.Room) ? (to.Room, score) : best;
        }

        Draft.Move(slot, from);
        return best.Room;
    }

    private Score ScoreOf(NumberedTerm[] terms)
    {
        Score sum = default;
        foreach (var term in terms)
        {
            sum += Score.Of(Tally.Of(term, Draft));
        }

        return sum;
    }
}

/// <summary>A move of one slot, with each term's count of what it touches.</summary>
internal sealed record PricedMove(int Slot, Cell To, Tally[] Before, Tally[] After)
{
    public Score Change { get; } = Before.Zip(After, (before, after) => Score.Of(after) - Score.Of(before))
        .Aggregate(default(Score), (sum, change) => sum + change);

    public IEnumerable<Violation> BrokenBefore => Before.SelectMany(tally => tally.Violations);

    public IEnumerable<Violation> BrokenAfter => After.SelectMany(tally => tally.Violations);
}

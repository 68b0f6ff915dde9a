namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that looks for a few nodes that make a whole problem impossible, for as long as no answer is known. It
/// first narrows each slot's colours and counts what is left. After that it starts a <see cref="Refutation"/> again
/// and again, which learns from each try where the trouble is.
/// </summary>
internal sealed class CoreProof(Incumbent best, EvolutionRun run) : ProblemStrategy
{
    // Most cores show within this, and its share then falls to a few percent of a minute. Without general shapes, the
    // other proofs see nearly all that it could.
    private const long PatienceWithRules = 300 * Work.Millisecond;
    private const long PatienceOtherwise = 20 * Work.Millisecond;

    // A try is so many passes over the problem times Luby's sequence, but leaves other runs their turns.
    private const long PassesPerTry = 20;
    private const long ShortestTry = Work.Millisecond / 2;
    private const long LongestTry = 250 * Work.Millisecond;

    // A run without limits does not give up before it has had so much work for each slot.
    private const long LeastWorkPerSlot = Work.Millisecond / 2;

    private int[] _failures = [];
    private int _tries;
    private long _spent;
    private Root? _root;

    public override string Id => "cores";

    public override double Share => best.IsFound || !run.SeeksProofs || !Suits ? 0 : ShareAfter(_spent, Patience);

    public override bool IsUnfinished => Share > 0 && _spent < Math.Min(Patience, LeastWorkPerSlot * Model.NodeCount);

    private bool Suits { get; } = !best.Model.MayLackColors && Choices.Suit(best.Model);

    private ShapeModel Model => best.Model;

    private long Patience => Model.General is [] ? PatienceOtherwise : PatienceWithRules;

    public override long? Advance(long work, RandomStream random)
    {
        long length = Math.Min(LongestTry, Luby.At(_tries) * (ShortestTry + (PassesPerTry * GraphWork.ToRead(Model))));
        var effort = new Effort(long.MaxValue, length, run.Stop);

        // A resumed run makes the root again, and that must not count twice.
        var root = _root ?? MakeRoot(_tries == 0 ? effort : new(long.MaxValue, long.MaxValue, run.Stop));
        int[] failures = _failures is [] ? new int[Model.NodeCount] : [.. _failures];
        var lack = root.Lack ?? (root.Search.Search(failures, effort) is { } core
            ? (core, "The rules of these nodes cannot all be kept")
            : null);
        if (run.Stop.IsRequested)
        {
            return null;
        }

        (_root, _failures) = (root, failures);
        _tries++;
        _spent += effort.Work + 1;
        best.Try(root.Search.Found);
        if (lack is var (slots, why))
        {
            int size = Model.MaxColors is < Bound.NoneEnough and var most ? most + 1 : Bound.NoneEnough;
            best.Raise(Bound.Naming(size, why, [.. slots.DistinctBy(Model.Ground.Slots.NodeOf)]));
        }

        return effort.Work + 1;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_tries);
        writer.Write(_spent);
        writer.WriteNumbers(_failures);
    }

    public override void Load(CheckpointReader reader)
    {
        (_tries, _spent, _failures) = (reader.ReadInt32(), reader.ReadInt64(), reader.ReadNumbers());
        if (_tries < 0 || _spent < 0 || (_failures.Length != 0 && _failures.Length != Model.NodeCount)
            || _failures.Any(count => count < 0))
        {
            throw new InvalidDataException("it is damaged");
        }
    }

    private Root MakeRoot(Effort effort)
    {
        const int WorkPerValue = 30;
        var choices = Choices.Of(Model);
        var domains = choices.Domains();
        var narrowing = new Narrowing(choices, domains);
        effort.Count(WorkPerValue * ((long)Model.NodeCount * choices.Drop));
        string place = Model.Ground.HasRooms ? "colour with a room" : "colour";
        By[] kinds = Model.Ground.Palette is null ? [By.Color] : [By.Color, By.Block];
        var lack = narrowing.Propagate(choices.Needed, effort) is { } empty
            ? ([empty], $"The rules of these nodes leave {NodeMarks.Of(empty)} no {place}")
            : kinds.Select(by => new TightClique(choices, domains, narrowing, by).Find(effort))
                .FirstOrDefault(clique => clique is not null) ?? new Shortages(choices, domains, effort).Find();
        return new(
            new Refutation(best, choices, domains, narrowing),
            lack is var (slots, why) ? ([.. domains.Trace(slots, isDecided: null, effort).Order()], why) : null);
    }

    /// <summary>The search, and what is impossible before any choice, if anything is.</summary>
    private sealed record Root(Refutation Search, (int[] Slots, string Why)? Lack);
}

namespace GraphColoring.Evolutionary;

/// <summary>
/// The strategy that settles small problems: a <see cref="BranchAndBound"/> for a better answer than the best, which
/// goes on from slice to slice until it finds one or has ruled all out.
/// </summary>
internal sealed class ExhaustiveProof(Incumbent best, DropSearch drops, EvolutionRun run) : ProblemStrategy
{
    // Without a palette it tries only some colours, which must stand for all. With one, it tries every colour.
    private const Shape Handles = Shape.Lists | Shape.Separations | Shape.Capacities | Shape.EqualSizes | Shape.General;

    private const Shape HandlesInPalette = Handles | Shape.Drops | Shape.NodeCosts | Shape.Clashes | Shape.PairCosts
        | Shape.PairBans | Shape.LoadVariance;

    // Up to here it is likely to end, so it keeps its share for seconds, and a run without limits waits that long.
    private const int MostNodesForLikelyProof = 24;
    private const long LikelyPatience = 2 * Work.Second;
    private const long UnlikelyPatience = 20 * Work.Millisecond;

    // Where new starts keep coming to the same answer, a proof is all that is left to gain.
    private const long PatienceWhenSettled = 50 * Work.Millisecond;

    private readonly long? _spanForAnyAnswer = best.Model.SpanForAnyAnswer;
    private long _spent;
    private int _size = -1;
    private int _setIndex;
    private int[] _position = [];

    // What it ruled out before a checkpoint proves nothing if a user's function may have changed since. It goes on as
    // an unbroken run would, and at the end starts over.
    private bool _isInDoubt;

    public override string Id => "exhaustive";

    public override double Share
    {
        get
        {
            bool suits = Model.HasCosts
                ? Model.HasOnly(HandlesInPalette) && !Model.MayLackColors
                : Model.HasOnly(Handles) && _spanForAnyAnswer is not null;
            return run.SeeksProofs && suits && BranchAndBound.Fits(Model, ColorsToTry) ? ShareAfter(_spent, Patience)
                : 0;
        }
    }

    public override bool IsUnfinished => Model.NodeCount <= MostNodesForLikelyProof && _spent < Patience && Share > 0;

    public override bool Leads => drops.IsSettled && IsUnfinished && _spent < PatienceWhenSettled;

    private ShapeModel Model => best.Model;

    private long Patience => Model.NodeCount <= MostNodesForLikelyProof ? LikelyPatience : UnlikelyPatience;

    /// <summary>The most colours, or the widest span, that it tries.</summary>
    private int Size => Math.Min(best.SizeSought ?? int.MaxValue, EnoughForAnyAnswer);

    private int EnoughForAnyAnswer => Model.Objective switch
    {
        Objective.Cost => int.MaxValue,
        Objective.Colors => Model.NodeCount,
        _ => (int)Math.Min(_spanForAnyAnswer!.Value, int.MaxValue),
    };

    private long ColorsToTry => Model.Objective != Objective.Colors ? Size
        : Model.HasOnlyNamedColors ? Model.NamedColors.Length
        : Model.GeneralReach == 0 ? (long)Size + Model.NamedColors.Length
        : _spanForAnyAnswer!.Value;

    public override long? Advance(long work, RandomStream random)
    {
        var effort = new Effort(long.MaxValue, work, run.Stop);
        int setIndex = Size == _size ? _setIndex : 0;
        int[]? position = Size == _size ? _position : [];
        int[]? found = null;
        ColorSet? set;
        while ((set = SetAt(setIndex)) is not null && found is null && !effort.IsSpent)
        {
            var search = new BranchAndBound(best, set, Size, effort);
            position = search.Continue(position);
            found = search.Found;
            setIndex += position is null ? 1 : 0;
            position ??= [];
        }

        if (run.Stop.IsRequested)
        {
            return null;
        }

        _spent += effort.Work;
        _isInDoubt &= Size == _size;
        _size = Size;
        _setIndex = setIndex;
        _position = position;
        best.Offer(found);
        if (set is null && (found is null || Model.HasCosts))
        {
            Conclude();
        }

        return effort.Work + 1;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_spent);
        writer.Write(_size);
        writer.Write(_setIndex);
        writer.WriteNumbers(_position);
    }

    public override void Load(CheckpointReader reader)
    {
        _spent = reader.ReadInt64();
        _size = reader.ReadInt32();
        _setIndex = reader.ReadInt32();
        _position = reader.ReadNumbers();
        _isInDoubt = best.CallsUsersFunctions;
        (_size, _spent) = best.HaveFunctionsChanged ? (-1, 0) : (_size, _spent);
    }

    /// <summary>
    /// One of the sets of colours that together hold every answer, but for renaming; null after the last.
    /// </summary>
    private ColorSet? SetAt(int index)
    {
        if (Model.Objective == Objective.Span)
        {
            var (lowest, highest) = ColorSets.WindowStarts(Model, Size);
            return lowest + index <= highest ? ColorSet.Window(Model, lowest + index, Size) : null;
        }

        var spare = Enumerable.Range(0, int.MaxValue).Where(Model.IsAnonymous).Take(Size);
        return index > 0 ? null
            : Model.HasCosts ? ColorSet.Window(Model, 0, Size)
            : Model.HasOnlyNamedColors && Model.General is not [] ? new ColorSet(Model, Model.NamedColors)
            : Model.GeneralReach > 0 ? ColorSet.Window(Model, 0, (int)ColorsToTry)
            : new ColorSet(Model, [.. Model.NamedColors.Concat(spare).Order()]);
    }

    private void Conclude()
    {
        if (_isInDoubt)
        {
            (_isInDoubt, _size, _spent) = (false, -1, 0);
            return;
        }

        string limit = Model.Objective == Objective.Span ? $"a span of {Size}" : Plural.Of(Size, "colour");
        if (Model.HasCosts && best.IsFound)
        {
            best.ProveCost();
        }
        else if (Size == EnoughForAnyAnswer)
        {
            best.Raise(Bound.Impossible("An exhaustive search shows that no colouring keeps the rules."));
        }
        else
        {
            best.Raise(new(Size + 1, $"An exhaustive search shows that the rules cannot be kept within {limit}.", []));
        }
    }
}

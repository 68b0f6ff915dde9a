namespace GraphColoring.Evolutionary;

/// <summary>
/// The star or acyclic colouring within a problem, and the best one so far. Where the problem has other terms, its
/// bounds hold for the whole, and its colourings are guesses.
/// </summary>
internal sealed class HessianProblem
{
    private readonly Incumbent _best;

    // The colours that there are, if there is a palette and no node has a shorter list.
    private readonly int[]? _palette;

    // Without gaps. The incumbent lacks it while it breaks another rule or does not fit the palette.
    private int[]? _own;
    private int _ownCount = int.MaxValue;

    private HessianProblem(Incumbent best, TwoColorRule rule)
    {
        (_best, Rule) = (best, rule);
        _palette = Model is { HasCosts: false, HasOnlyNamedColors: true, Ground.Palette.Numbers: var all }
            && Array.TrueForAll(Model.DistinctLists, list => list.Length == all.Length) ? all : null;
        IsWhole = Model is { HasCosts: false } && Model.Graph.EdgeCount == Graph.EdgeCount
            && Model.HasOnly(Shape.SetFunctions | (_palette is null ? 0 : Shape.Lists))
            && Array.TrueForAll(Model.General, shape => shape is TwoColorShape);
    }

    public TwoColorRule Rule { get; }

    /// <summary>The user's graph, without the edges that other rules add.</summary>
    public Graph Graph => Model.Ground.Slots.Graph;

    /// <summary>Whether the problem has nothing else, apart from a cap or a palette.</summary>
    public bool IsWhole { get; }

    /// <summary>The best colouring, without gaps; null before the first.</summary>
    public int[]? Colors => ColorCount < _ownCount ? AsPlaces(_best.Answer!.Colors).Places : _own;

    public int ColorCount => Math.Min(_ownCount, _best.Answer?.ColorCount ?? int.MaxValue);

    /// <summary>A number of colours that no answer goes below.</summary>
    public int Fewest => Math.Max(1, _best.Bound.Size);

    /// <summary>Whether a colouring with fewer colours could be of use.</summary>
    public bool IsOpen => Graph.NodeCount > 0 && ColorCount > Fewest;

    public string Adjective => Rule == TwoColorRule.Star ? "a star" : "an acyclic";

    public ShapeModel Model => _best.Model;

    /// <summary>Null unless every answer is a whole star or acyclic colouring.</summary>
    public static HessianProblem? Of(Incumbent best) => ListProblem.Relaxes(best.Model)
        && best.Model.General.OfType<TwoColorShape>().Where(shape => double.IsInfinity(shape.Rate))
            .Max(shape => (TwoColorRule?)shape.Rule) is { } rule
            ? new(best, rule)
            : null;

    /// <summary>Keeps a colouring in the colours from 0, if it has the fewest so far.</summary>
    public void Offer(int[]? colors)
    {
        if (colors is not null && FirstFit.CountColors(colors) < ColorCount)
        {
            // A search may happen to empty a class.
            _own = AsPlaces(colors).Places;
            _ownCount = FirstFit.CountColors(_own);
            Publish(_own, [.. Numbers().Take(_ownCount)]);
        }
    }

    public void Raise(Bound bound) => _best.Raise(bound.Size > _palette?.Length
        ? Bound.Impossible($"{bound.Reason} The nodes may have only {_palette.Length}.", bound.Nodes)
        : bound);

    /// <summary>Offers some colours, with new ones for the nodes that have none or break the rule.</summary>
    public void Mend(int[] wishes, WorkMeter meter)
    {
        var (places, numbers) = AsPlaces(Array.ConvertAll(
            wishes, color => _palette is null || _palette.BinarySearch(color) >= 0 ? color : -1));
        int[] mended = new HessianFirstFit(Graph, Rule, meter).Mend(places);
        Publish(mended, [.. numbers.Union(Numbers()).Take(FirstFit.CountColors(mended))]);
    }

    public void Save(BinaryWriter writer) => writer.WriteOptional(_own, colors => writer.WriteNumbers(colors));

    /// <exception cref="InvalidDataException">It is no colouring that keeps the rule.</exception>
    public void Load(BinaryReader reader)
    {
        _own = reader.ReadBoolean() ? reader.ReadNumbers() : null;
        if (_own is not null && (_own.Contains(FirstFit.Uncolored) || !Keeps(_own)))
        {
            throw new InvalidDataException("it is damaged, or was written for other rules");
        }

        _ownCount = _own is null ? int.MaxValue : FirstFit.CountColors(_own);
    }

    /// <summary>Whether some stored numbers are a partial colouring that keeps the rule, as searches assume.</summary>
    public bool Keeps(int[] colors) => colors.Length == Graph.NodeCount
        && !colors.AsSpan().ContainsAnyExceptInRange(FirstFit.Uncolored, colors.Length - 1)
        && new HessianFirstFit(Graph, Rule, WorkMeter.Unstoppable()).Keep(colors).SequenceEqual(colors);

    private IEnumerable<int> Numbers() => _palette ?? Enumerable.Range(0, Model.PaletteSize ?? int.MaxValue);

    /// <summary>Each node's place among the colours in use, and those colours.</summary>
    private (int[] Places, int[] Numbers) AsPlaces(int[] answer)
    {
        int[] colors = answer[..Graph.NodeCount];
        int[] numbers = [.. colors.Where(color => color >= 0).Distinct().Order()];
        return (Array.ConvertAll(colors, color => Math.Max(FirstFit.Uncolored, numbers.BinarySearch(color))), numbers);
    }

    private void Publish(int[] places, int[] numbers)
    {
        int[]? colors = FirstFit.CountColors(places) > numbers.Length
            ? null
            : Array.ConvertAll(places, place => numbers[place]);
        _best.Offer(IsWhole ? colors : null);
        _best.Try(IsWhole ? null : colors);
    }
}

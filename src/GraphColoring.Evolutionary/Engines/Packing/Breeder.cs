namespace GraphColoring.Evolutionary;

/// <summary>
/// Makes a child of two packings: their orientations go through the operators, and the result is stacked. The paper's
/// crossover and mutation stand in for any that the user has not chosen, as layers mean nothing among lengths.
/// </summary>
internal sealed class Breeder(EvolveAOOptions options)
{
    // An estimate for the orientations, the operators and their sequences.
    private const int PassesPerChild = 10;

    private readonly IOperator<AcyclicOrientation> _crossover =
        options.Crossover == OrientationOperators.LayerCrossover ? OrientationOperators.PrefixCrossover
            : options.Crossover;

    private readonly IOperator<AcyclicOrientation> _mutation = options.Mutation ?? OrientationOperators.SourceMutation;

    // The library's own searches count layers, and so are of no use here.
    private readonly IOperator<AcyclicOrientation>[] _searches =
        [.. options.LocalSearches.Where(search => search is not IBuiltInOperator)];

    /// <summary>Whether the user chose any of the operators.</summary>
    public bool IsCustom => options.HasCustomBreeding || _searches is not [];

    /// <summary>Makes a child. Without a second parent there is no crossover.</summary>
    public Packing Breed(Spacing spacing, Packing first, Packing? second, OperatorContext context, WorkMeter meter)
    {
        var stacker = context.Workspace.Get(spacing, static spacing => new Stacker(spacing));
        var child = stacker.OrientationOf(first.Offsets);
        child = second is null ? child : _crossover.Breed(context, child, stacker.OrientationOf(second.Offsets));
        child = context.Stream.Chance(options.MutationProbability) ? _mutation.Breed(context, child) : child;
        child = _searches is [] ? child : _searches[context.Stream.Next(_searches.Length)].Breed(context, child);
        meter.Count(PassesPerChild * spacing.Pass);
        return stacker.Stack(child, first.Floor, meter);
    }
}

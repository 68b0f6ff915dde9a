using System.Diagnostics;

namespace GraphColoring.Evolutionary;

/// <summary>A problem of <c>Solve</c> or <c>Optimize</c>, as islands and checkpoints know it.</summary>
internal sealed class StatedProblem(NumberedProblem problem) : IslandProblem(problem.Model.Graph)
{
    public override long BytesPerIsland => base.BytesPerIsland
        + ListStrategy.BytesFor(problem.Model, BytesPerEdge)
        + HessianStrategies.BytesFor(problem.Model)
        + (EvolutionRun.TaskCount * (CostTable.BytesFor(problem.Model) + BreakoutSearch.BytesFor(problem.Model)));

    public override IReadOnlyList<Term> TermsWithFunctions => [.. StatedTerms.Where(term => term.Function is not null)];

    /// <summary>What a checkpoint must agree with.</summary>
    public IEnumerable<(string, string)> Settings => problem.Method == Method.Solve ? Lists.Settings
        : problem.IsExtended ? [.. PlainSettings, .. ExtendedLayout.SettingsOf(problem)]
        : OptimizeLayout.SettingsOf(problem);

    private IReadOnlyList<Term> StatedTerms => problem.Restated?.Value.Problem.Terms ?? [];

    /// <summary>The settings of release 1.1 that are no digests, such as the objective.</summary>
    private IEnumerable<(string, string)> PlainSettings =>
        OptimizeLayout.SettingsOf(problem with { Terms = [.. problem.Terms.SkipLast(StatedTerms.Count)] })
            .Where(setting => !RunIdentity.IsDigest(setting.Item2));

    private ListProblem Lists => ListProblem.Of(problem.Model, WorkMeter.Unstoppable());

    /// <summary>Reads a problem of any kind, and checks it as it would a user's.</summary>
    public static IslandProblem Read(BinaryReader reader) => Read(reader, known: []);

    /// <summary>The same, where the problem may use the functions of some terms by their names.</summary>
    public static IslandProblem Read(BinaryReader reader, IEnumerable<Term> known)
    {
        var graph = GraphEncoding.Read(reader);
        var kind = (Kind)reader.ReadByte();
        if (kind == Kind.Plain)
        {
            return new PlainProblem(graph);
        }

        var (problem, method) = kind switch
        {
            Kind.Solve => (SolveLayout.Read(reader, graph.NodeCount), Method.Solve),
            Kind.Optimize => (OptimizeLayout.Read(reader, ref graph), Method.Optimize),
            Kind.Extended => (ExtendedLayout.Read(reader, ref graph, known), Method.Optimize),
            _ => throw new InvalidDataException("The problem is of an unknown kind."),
        };
        var named = graph.WithNames(Enumerable.Range(0, graph.NodeCount));
        return new StatedProblem(new ProblemReader<int>(named, problem, method).Read());
    }

    public override IIslandSearch CreateSearch(EvolveAOOptions options, EvolutionRun run) =>
        new ProblemEvolution(problem, options, run);

    public override void Write(BinaryWriter writer)
    {
        if (problem.Restated?.Value is { } stated)
        {
            Debug.Assert(StatedTerms.All(term => term.Numbered is null), "Only a term's rows can be stored.");
            GraphEncoding.Write(writer, stated.Graph);
            writer.Write((byte)Kind.Extended);
            ExtendedLayout.Write(writer, stated);
            return;
        }

        GraphEncoding.Write(writer, Graph);
        writer.Write((byte)(problem.Method == Method.Solve ? Kind.Solve : Kind.Optimize));
        if (problem.Method == Method.Solve)
        {
            SolveLayout.Write(writer, Lists);
        }
        else
        {
            OptimizeLayout.Write(writer, problem);
        }
    }
}

using System.Globalization;
using AO = GraphColoring.Evolutionary.OperatorJson<GraphColoring.Evolutionary.AcyclicOrientation>;
using P = GraphColoring.Evolutionary.OperatorJson<GraphColoring.Evolutionary.ColoringProgram>;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The options of both engines, under the keys that reflection gave them. The logger and the host belong to a
/// process, so they are written as null and never read.
/// </summary>
internal static class OptionsJson
{
    // A few bytes could otherwise ask for any amount of memory. The paper's largest population has 200.
    private const int MostIndividuals = 100_000;
    private const int MostSearches = 100;

    private static readonly AO OnOrientations = new(
    [
        OrientationOperators.LayerCrossover, OrientationOperators.PrefixCrossover, OrientationOperators.SourceMutation,
        .. new EvolveAOOptions().LocalSearches,
    ]);

    private static readonly P OnPrograms = new(
        ProgramOperators.PrefixCrossover, ProgramOperators.SwapMutation, ProgramOperators.BlockMutation,
        ProgramOperators.Inversion);

    public static void Write(JsonTarget output, EvolveAOOptions options) => Write(output, options, () =>
    {
        if (options is PaperAOOptions paper)
        {
            output.Property(nameof(paper.PopulationSize), paper.PopulationSize);
            output.Property(nameof(paper.EliteFraction), paper.EliteFraction);
            output.Property(nameof(paper.CrossoverProbability), paper.CrossoverProbability);
        }

        output.Property(nameof(options.TargetColors), options.TargetColors);
        output.Property(nameof(options.Islands), options.Islands);
        output.Property(nameof(options.Host), (string?)null);
        output.Optional(nameof(options.ReportAnswers), options.ReportAnswers ? "true" : null, output.Copy);
        output.Property(nameof(options.Crossover), AO.NameOf(options.Crossover));

        // The paper's default is not null, so a null must be written whatever the app's rule.
        output.Property(nameof(options.Mutation), JsonText.Of(AO.NameOf(options.Mutation)) ?? "null", output.Copy);
        output.Property(nameof(options.MutationProbability), options.MutationProbability);
        output.Property(nameof(options.LocalSearches), options.LocalSearches, searches =>
            output.List(searches.Select(AO.NameOf), output.Json.WriteStringValue));
    });

    public static void Write(JsonTarget output, EvolvePOptions options) => Write(output, options, () =>
    {
        output.Property(nameof(options.SampleSize), options.SampleSize);
        output.Property(nameof(options.HeldBackFraction), options.HeldBackFraction);
        output.Property(nameof(options.Reference), (Enum?)options.Reference, output.Choice);
        output.Property(nameof(options.RandomStart), options.RandomStart);
        output.Property(nameof(options.StartGenerations), options.StartGenerations);
        output.Property(nameof(options.PopulationSize), options.PopulationSize);
        output.Property(nameof(options.EliteFraction), options.EliteFraction);
        output.Property(nameof(options.Crossover), P.NameOf(options.Crossover));
        output.Property(nameof(options.Mutation), P.NameOf(options.Mutation));
        output.Property(nameof(options.Inversion), P.NameOf(options.Inversion));
        output.Property(nameof(options.CrossoverProbability), options.CrossoverProbability);
        output.Property(nameof(options.MutationProbability), options.MutationProbability);
        output.Property(nameof(options.InversionProbability), options.InversionProbability);
    });

    /// <summary>Reads the paper's options where they are asked for, or where the JSON has a population.</summary>
    public static EvolveAOOptions ReadAO(JsonSource input, bool isPaper)
    {
        var given = new JsonProperties(input);
        var paper = EvolveAOOptions.Paper;
        var options = !isPaper && !given.Has(nameof(paper.PopulationSize)) ? new EvolveAOOptions() : paper with
        {
            PopulationSize = Size(given, nameof(paper.PopulationSize)) ?? paper.PopulationSize,
            EliteFraction = given.Number(nameof(paper.EliteFraction)) ?? paper.EliteFraction,
            CrossoverProbability = given.Number(nameof(paper.CrossoverProbability)) ?? paper.CrossoverProbability,
        };
        _ = given[nameof(options.Host)];
        var unnamedMutation = given.Has(nameof(options.Mutation)) ? null : options.Mutation;
        var searches = given[nameof(options.LocalSearches)];
        searches?.Row(0, MostSearches, $"a list of at most {MostSearches} operators");
        return Finish(given, options with
        {
            TargetColors = given.Whole(nameof(options.TargetColors)),
            Islands = given.Whole(nameof(options.Islands)),
            ReportAnswers = given.Flag(nameof(options.ReportAnswers)),
            Crossover = Operator(OnOrientations, given[nameof(options.Crossover)], options.Crossover),
            Mutation = given[nameof(options.Mutation)] is { } mutation
                ? OnOrientations.Read(mutation, options.Mutation)
                : unnamedMutation,
            MutationProbability = given.Number(nameof(options.MutationProbability)) ?? options.MutationProbability,
            LocalSearches =
                searches is null ? options.LocalSearches : OnOrientations.ReadAll(searches, options.LocalSearches),
        });
    }

    public static EvolvePOptions ReadP(JsonSource input)
    {
        var given = new JsonProperties(input);
        var options = new EvolvePOptions();
        return Finish(given, options with
        {
            SampleSize = Size(given, nameof(options.SampleSize)) ?? options.SampleSize,
            HeldBackFraction = given.Number(nameof(options.HeldBackFraction)) ?? options.HeldBackFraction,
            Reference = given.Choice<ReferenceSequence>(nameof(options.Reference)),
            RandomStart = given.Flag(nameof(options.RandomStart)),
            StartGenerations = given.Whole(nameof(options.StartGenerations)) ?? options.StartGenerations,
            PopulationSize = Size(given, nameof(options.PopulationSize)) ?? options.PopulationSize,
            EliteFraction = given.Number(nameof(options.EliteFraction)) ?? options.EliteFraction,
            Crossover = Operator(OnPrograms, given[nameof(options.Crossover)], options.Crossover),
            Mutation = Operator(OnPrograms, given[nameof(options.Mutation)], options.Mutation),
            Inversion = Operator(OnPrograms, given[nameof(options.Inversion)], options.Inversion),
            CrossoverProbability = given.Number(nameof(options.CrossoverProbability)) ?? options.CrossoverProbability,
            MutationProbability = given.Number(nameof(options.MutationProbability)) ?? options.MutationProbability,
            InversionProbability = given.Number(nameof(options.InversionProbability)) ?? options.InversionProbability,
        });
    }

    private static void Write(JsonTarget output, EvolutionOptions options, Action writeOwn) => output.Object(() =>
    {
        output.Property("Version", JsonProperties.Version);
        writeOwn();
        output.Property(nameof(options.Seed), options.Seed);
        output.Property(nameof(options.TimeLimit), options.TimeLimit);

        // Here too, the paper's default is not null.
        output.Property(
            nameof(options.MaxGenerations),
            options.MaxGenerations?.ToString(CultureInfo.InvariantCulture) ?? "null",
            output.Copy);
        output.Property(nameof(options.MaxDegreeOfParallelism), options.MaxDegreeOfParallelism);
        output.Property(nameof(options.Logger), (string?)null);
        output.Property(nameof(options.CheckpointPath), options.CheckpointPath);
        output.Property(nameof(options.CheckpointInterval), options.CheckpointInterval);
    });

    private static T Finish<T>(JsonProperties given, T options)
            where T : EvolutionOptions
    {
        _ = given[nameof(options.Logger)];
        var path = given[nameof(options.CheckpointPath)];

        long? unnamedGenerations = given.Has(nameof(options.MaxGenerations)) ? null : options.MaxGenerations;
        options = given.Finish(options with
        {
            Seed = given.Whole(nameof(options.Seed)),
            TimeLimit = given.Time(nameof(options.TimeLimit)),
            MaxGenerations = given.Long(nameof(options.MaxGenerations)) ?? unnamedGenerations,
            MaxDegreeOfParallelism = given.Whole(nameof(options.MaxDegreeOfParallelism)),
            CheckpointInterval = given.Time(nameof(options.CheckpointInterval)) ?? options.CheckpointInterval,
        });

        // The checkpoint's folder need not exist before the run.
        options.Validate();
        return options with { CheckpointPath = path?.Text() };
    }

    private static int? Size(JsonProperties given, string name) => given[name] is not { } size ? null
        : JsonProperties.Whole(size) is <= MostIndividuals and var count ? count
        : throw size.Expected($"at most {MostIndividuals}");

    private static IOperator<T> Operator<T>(OperatorJson<T> known, JsonPlace? value, IOperator<T> standard)
        where T : IIndividual => value is null ? standard : known.Read(value, standard);
}

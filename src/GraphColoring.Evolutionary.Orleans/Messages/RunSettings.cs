using System.Security.Cryptography;

namespace GraphColoring.Evolutionary;

/// <summary>All that a silo must know of a run, but for the problem itself. Functions go by name.</summary>
/// <param name="Problem">The SHA-256 hash of the problem's bytes.</param>
/// <param name="ProblemLength">Their number.</param>
/// <param name="Options">The options, without those that concern the client alone.</param>
internal sealed record RunSettings(string Problem, int ProblemLength, EvolveAOOptions Options)
{
    // Both bound what a message can make a silo allocate, and are far above any use.
    private const int MostLocalSearches = 100;
    private const int LargestPopulation = 100_000;

    private static readonly IOperator<AcyclicOrientation>[] BuiltInOperators =
    [
        OrientationOperators.LayerCrossover,
        OrientationOperators.PrefixCrossover,
        OrientationOperators.SourceMutation,
        .. new EvolveAOOptions().LocalSearches,
    ];

    /// <summary>The names of the problem's terms that have a function.</summary>
    public IReadOnlyList<string> Terms { get; init; } = [];

    public static string HashOf(byte[] problem) => Convert.ToHexString(SHA256.HashData(problem));

    /// <exception cref="InvalidDataException">They are not valid, or name something that this silo lacks.</exception>
    public static RunSettings Read(byte[] bytes, ColoringSiloOptions silo) => Payload.Read(bytes, reader =>
    {
        string problem = Convert.ToHexString(reader.ReadBytes(SHA256.HashSizeInBytes));
        int length = reader.ReadInt32();
        if (length <= 0 || length > silo.MaxProblemBytes)
        {
            throw new InvalidDataException(
                $"The problem has {length} bytes, and the cluster takes up to {silo.MaxProblemBytes}.");
        }

        var options = ReadPreset(reader) with
        {
            Seed = reader.ReadInt32(),
            TimeLimit = reader.ReadBoolean() ? Timeout.InfiniteTimeSpan : null,
            MaxGenerations = reader.ReadOptional(),
            TargetColors = checked((int?)reader.ReadOptional()),
            Islands = checked((int?)reader.ReadOptional()),
            MaxDegreeOfParallelism = checked((int?)reader.ReadOptional()),
            Crossover = ReadOperator(reader, silo),
            Mutation = reader.ReadBoolean() ? ReadOperator(reader, silo) : null,
            MutationProbability = reader.ReadDouble(),
            LocalSearches = reader.ReadList(() => ReadOperator(reader, silo)),
        };
        options.Validate();
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.LocalSearches.Count, MostLocalSearches);
        string[] terms = reader.HasMore() ? reader.ReadList(() => ReadTerm(reader, silo)) : [];
        return new RunSettings(problem, length, options) { Terms = terms };
    });

    /// <remarks>Of a time limit it keeps only that there is one. The time that is left travels beside it.</remarks>
    public byte[] ToBytes() => Payload.Of(writer =>
    {
        writer.Write(Convert.FromHexString(Problem));
        writer.Write(ProblemLength);
        writer.WriteOptional(Options as PaperAOOptions, paper =>
        {
            writer.Write(paper.PopulationSize);
            writer.Write(paper.EliteFraction);
            writer.Write(paper.CrossoverProbability);
        });
        writer.Write(Options.Seed!.Value);
        writer.Write(Options.TimeLimit is not null);
        writer.WriteOptional(Options.MaxGenerations);
        writer.WriteOptional(Options.TargetColors);
        writer.WriteOptional(Options.Islands);
        writer.WriteOptional(Options.MaxDegreeOfParallelism);
        WriteOperator(writer, Options.Crossover);
        writer.WriteOptional(Options.Mutation, mutation => WriteOperator(writer, mutation));
        writer.Write(Options.MutationProbability);
        writer.WriteList(Options.LocalSearches, search => WriteOperator(writer, search));

        // Without any, the bytes are those of release 1.1.
        if (Terms.Count > 0)
        {
            writer.WriteList(Terms, writer.Write);
        }
    });

    private static EvolveAOOptions ReadPreset(BinaryReader reader)
    {
        if (!reader.ReadBoolean())
        {
            return new EvolveAOOptions();
        }

        int populationSize = reader.ReadInt32();
        ArgumentOutOfRangeException.ThrowIfGreaterThan(populationSize, LargestPopulation);
        return EvolveAOOptions.Paper with
        {
            PopulationSize = populationSize,
            EliteFraction = reader.ReadDouble(),
            CrossoverProbability = reader.ReadDouble(),
        };
    }

    private static string ReadTerm(BinaryReader reader, ColoringSiloOptions silo)
    {
        string name = reader.ReadString();
        return silo.Terms.Any(term => term.Name == name && term.Function is not null)
            ? name
            : throw new InvalidDataException(
                $"A silo does not have the term '{name}'. Add it to {nameof(ColoringSiloOptions)}.Terms.");
    }

    private static void WriteOperator(BinaryWriter writer, IOperator<AcyclicOrientation> source)
    {
        writer.Write(source is IBuiltInOperator);
        writer.Write(Operators.IdOf(source));
    }

    private static IOperator<AcyclicOrientation> ReadOperator(BinaryReader reader, ColoringSiloOptions silo)
    {
        var known = reader.ReadBoolean() ? BuiltInOperators : silo.Operators;
        string name = reader.ReadString();
        return known.FirstOrDefault(source => Operators.IdOf(source) == name) ?? throw new InvalidDataException(
            $"A silo does not have the operator {name}. Add it to {nameof(ColoringSiloOptions)}.Operators.");
    }
}

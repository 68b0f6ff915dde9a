namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Items that each touch the same number of resources.</summary>
internal sealed record BatchWork(string Name, int[] Resources, int Width, int ResourceCount, bool[]? Shareable = null)
{
    // The six tetrahedra of a cube, each a path from corner 0 to corner 7. A corner's bits are its x, y and z.
    private static readonly int[] CubeCorners =
        [0, 1, 3, 7, 0, 1, 5, 7, 0, 2, 3, 7, 0, 2, 6, 7, 0, 4, 5, 7, 0, 4, 6, 7];

    public int Count => Resources.Length / Width;

    /// <summary>30,000 contacts between random bodies. With a ground, a tenth of them touch it.</summary>
    public static BatchWork Contacts(bool withGround)
    {
        const int Bodies = 10_000;
        var random = new Random(1);
        int[] ends = [.. Enumerable.Range(0, 30_000).SelectMany(_ => Contact())];
        return withGround
            ? new("The same, a tenth with static ground", ends, 2, Bodies, [true, .. new bool[Bodies - 1]])
            : new("30,000 contacts among 10,000 bodies", ends, 2, Bodies);

        int[] Contact()
        {
            int first = random.Next(1, Bodies);
            return [first, withGround && random.Next(10) == 0 ? 0 : (first + random.Next(1, Bodies)) % Bodies];
        }
    }

    /// <summary>A cube of 55 cubes a side. A hub is four vertices made one, which takes over 64 colours.</summary>
    public static BatchWork Mesh(string name, bool shuffled = false, bool withHubs = false)
    {
        const int Side = 55, Row = Side + 1, HubSpacing = 40, HubSize = 4;
        int[] cubes = [.. Enumerable.Range(0, Side * Side * Side)];
        int[][] elements = [.. cubes.SelectMany(cube => CubeCorners.Select(corner => Vertex(cube, corner)).Chunk(4))];
        if (shuffled)
        {
            new Random(1).Shuffle(elements);
        }

        return new(name, [.. elements.SelectMany(element => element)], 4, Row * Row * Row);

        int Vertex(int cube, int corner)
        {
            int x = (cube % Side) + (corner & 1), y = (cube / Side % Side) + ((corner >> 1) & 1);
            int vertex = x + (Row * (y + (Row * ((cube / Side / Side) + (corner >> 2)))));
            return withHubs && vertex % HubSpacing < HubSize ? vertex - (vertex % HubSpacing) : vertex;
        }
    }

    /// <summary>The columns of a tridiagonal matrix, of which 50,000 are also in one dense row.</summary>
    public static BatchWork DenseRow(int columns)
    {
        int step = columns / 50_000, dense = columns + 2;
        int[] rows = [.. Enumerable.Range(0, columns)
            .SelectMany(column => new[] { column, column + 1, column + 2, column % step == 0 ? dense : column })];
        return new($"A dense row of 50,000, in {columns:N0} columns", rows, 4, dense + 1);
    }
}

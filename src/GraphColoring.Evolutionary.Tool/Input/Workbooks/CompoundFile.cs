using System.Buffers.Binary;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>The container of an older workbook, as Microsoft's [MS-CFB] specifies it.</summary>
internal static class CompoundFile
{
    private const int HeaderBytes = 512;
    private const int SectorShiftAt = 30;

    /// <summary>Where the header counts the sectors of the FAT, the mini FAT and the DIFAT.</summary>
    private static ReadOnlySpan<int> CountsAt => [44, 64, 72];

    /// <summary>The parser sets memory aside for all that a header states, so that must be in the file.</summary>
    /// <exception cref="InvalidDataException">It is such a file, and states more.</exception>
    public static void CheckHeader(Stream stream)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        if (header is not [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return;
        }

        foreach (int offset in CountsAt)
        {
            if (BinaryPrimitives.ReadUInt32LittleEndian(header[offset..]) > stream.Length / HeaderBytes)
            {
                throw new InvalidDataException("It states more sectors than it has.");
            }
        }

        // Sectors have 512 or 4,096 bytes, and mini sectors 64.
        if (header[SectorShiftAt..] is not [9 or 12, 0, 6, 0, ..])
        {
            throw new InvalidDataException("It states sectors of a size that no workbook has.");
        }
    }
}

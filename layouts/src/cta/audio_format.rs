//! The codes of audio formats.

use crate::Layout;

/// The coding of an audio stream.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
pub enum AudioFormat {
    /// Not assigned; displays use it for an empty descriptor.
    #[default]
    Reserved,
    /// Linear PCM.
    Lpcm,
    /// AC-3 (Dolby Digital).
    Ac3,
    /// MPEG-1, layers 1 and 2.
    Mpeg1,
    /// MPEG-1, layer 3.
    Mp3,
    /// MPEG-2 multichannel.
    Mpeg2,
    /// AAC LC.
    AacLc,
    /// DTS.
    Dts,
    /// ATRAC.
    Atrac,
    /// One Bit Audio (DSD).
    OneBitAudio,
    /// Enhanced AC-3 (Dolby Digital Plus).
    EnhancedAc3,
    /// DTS-HD.
    DtsHd,
    /// MAT, which carries Dolby TrueHD.
    Mat,
    /// Direct Stream Transfer.
    Dst,
    /// WMA Pro.
    WmaPro,
    /// An [`ExtendedAudioFormat`].
    Extended,
}

impl AudioFormat {
    /// The format's number in CTA-861.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    #[inline]
    pub(super) fn has_bit_rate(self) -> bool {
        matches!(
            self,
            Self::Ac3
                | Self::Mpeg1
                | Self::Mp3
                | Self::Mpeg2
                | Self::AacLc
                | Self::Dts
                | Self::Atrac
        )
    }
}

/// The coding of an audio stream whose format code is 15.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Layout)]
#[layout(serialize)]
#[non_exhaustive]
pub enum ExtendedAudioFormat {
    /// HE AAC, by an obsolete code.
    #[default]
    #[layout(code = 1)]
    HeAac,
    /// HE AAC v2, by an obsolete code.
    HeAacV2,
    /// MPEG Surround, by an obsolete code.
    MpegSurround,
    /// MPEG-4 HE AAC.
    Mpeg4HeAac,
    /// MPEG-4 HE AAC v2.
    Mpeg4HeAacV2,
    /// MPEG-4 AAC LC.
    Mpeg4AacLc,
    /// DRA.
    Dra,
    /// MPEG-4 HE AAC with MPEG Surround.
    Mpeg4HeAacSurround,
    /// MPEG-4 AAC LC with MPEG Surround.
    #[layout(code = 10)]
    Mpeg4AacLcSurround,
    /// MPEG-H 3D Audio.
    MpegH,
    /// AC-4.
    Ac4,
    /// Linear PCM with up to 32 channels.
    Lpcm3d,
    /// Auro-Cx.
    AuroCx,
    /// MPEG-D USAC.
    MpegDUsac,
    /// A code that is not assigned.
    #[layout(other)]
    Reserved(u8),
}

impl ExtendedAudioFormat {
    #[inline]
    pub(super) fn has_channel_count(self) -> bool {
        !matches!(self, Self::MpegH | Self::Ac4 | Self::Lpcm3d | Self::AuroCx)
    }

    #[inline]
    pub(super) fn has_mpeg_surround(self) -> bool {
        matches!(self, Self::Mpeg4HeAacSurround | Self::Mpeg4AacLcSurround)
    }

    #[inline]
    pub(super) fn is_mpeg4_aac(self) -> bool {
        matches!(
            self,
            Self::Mpeg4HeAac | Self::Mpeg4HeAacV2 | Self::Mpeg4AacLc
        ) || self.has_mpeg_surround()
    }

    #[inline]
    pub(super) fn is_opaque(self) -> bool {
        !self.is_mpeg4_aac() && !matches!(self, Self::MpegH | Self::Lpcm3d)
    }
}

// Both were encoded by libwebp 1.2.4.
export const WEBP = {
  /** 2 × 2: red and blue, over half-clear green and white. */
  lossless: Buffer.from('UklGRioAAABXRUJQVlA4TB0AAAAvAUAAEB8w/wKCIv9H238BQdF0zwU3JWEXIvofAgA=', 'base64'),
  /** 16 × 8 with an alpha chunk. libwebp decodes each pixel as 201, 100, 50, 102. */
  lossy: Buffer.from(
    'UklGRmIAAABXRUJQVlA4WAoAAAAQAAAADwAABwAAQUxQSAoAAAABB1CziAhERP8DVlA4IDIAAAAQAgCdASoQAAgAAIAIJaACdLoB+AH6AAPIAP7kAX/6rEPkYIf9ZRf/e6V6Q1Rf97JAAA==',
    'base64',
  ),
};
